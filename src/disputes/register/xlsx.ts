// The register in an xlsx file.
import type { FoundTable } from "../../files/edit/table";
import { XlsxFile } from "../../files/edit/xlsx-file";
import type { ByteSource } from "../../files/read/source";
import { isHeaderOf, readRegister, refusalOf } from "./read";
import type { Register, TableKey } from "./register";
import { TABLES } from "./tables";
import { planWrites } from "./write";

export interface RegisterFile {
  register: Register;
  /** The whole file with this register in it, or undefined if nothing differs. Call it once. */
  withRegister: (next: Register) => Promise<Uint8Array | undefined>;
}

/** Opens a workbook, or starts one under this name. Rejects, naming the rows, if its register has a problem. */
export async function openRegisterFile(source: ByteSource | string): Promise<RegisterFile> {
  const file = await (typeof source === "string" ? XlsxFile.create(source) : XlsxFile.open(source));
  const found: { [Key in TableKey]?: FoundTable } = {};
  for (const table of TABLES) {
    const cells = await file.findTable(table.name, table.sheet, (header) => isHeaderOf(table, header));
    if (cells) found[table.key] = cells;
  }
  const reading = readRegister(found);
  if (reading.problems.length > 0) throw refusalOf(reading.problems, typeof source === "string" ? source : source.name);

  async function withRegister(next: Register): Promise<Uint8Array | undefined> {
    const plans = planWrites(reading, next);
    for (const plan of plans) {
      if ("added" in plan) await file.addTable(plan.added);
      else await file.editTable(found[plan.table.key] as FoundTable, plan.edit);
    }
    return plans.length > 0 ? file.toBytes() : undefined;
  }
  return { register: reading.register, withRegister };
}
