import type { Area, Workbook } from "../../workbook/workbook";
import { toLabel } from "../places";

/** Hands the keyboard to the selected rate cell where the host allows it, and says what to do next. */
export async function inviteRate(workbook: Workbook, cell: Area): Promise<string> {
  return (await workbook.focusGrid())
    ? `Type the rate in ${toLabel(cell)}, and press Enter.`
    : `Click ${toLabel(cell)}, type the rate, and press Enter.`;
}
