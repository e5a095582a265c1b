import { CATALOG } from "../../src/catalog/embedded";
import { bytesSource, readFiles } from "../../src/files/read";
import { checkBills } from "../../src/review/review";

export const csv = (rows) => rows.map((row) => row.map((cell) => `"${cell}"`).join()).join("\n");

/** Checks files by name: each is text, bytes, or its sheets' rows by name. */
export async function read(files, options = {}) {
  const all = [];
  for (const [name, contents] of Object.entries<object>(files)) {
    const isBytes = typeof contents === "string" || ArrayBuffer.isView(contents);
    if (isBytes) all.push(...(await readFiles([bytesSource(name, Buffer.from(contents as string))])).files);
    else
      all.push({ name, sheets: Object.entries(contents).map(([tab, rows]) => ({ name: tab, hidden: false, rows })) });
  }
  return checkBills(CATALOG, all, options);
}

export const chargesIn = ({ lines }) => lines.filter(({ verdict }) => verdict !== "skipped");
