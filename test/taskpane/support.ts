import { writePick } from "../../src/taskpane/pick/write";
import { MemoryWorkbook } from "../support/memory-workbook";

/** Teliax WV on 2024-03-15. */
export const PICK = { carrier: "Teliax", state: "WV", date: 45366 } as const;
export const NAMES = "TariffCarrier, TariffState, TariffDate";

export async function pickedWorkbook() {
  const workbook = new MemoryWorkbook();
  await writePick(workbook, PICK);
  return workbook;
}
