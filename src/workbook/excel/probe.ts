// Excel works out a formula only in a cell or a name. A name for a moment disturbs less, and is a write all the same.
import type { Cell, Grid } from "../../values/cell";
import { type CellAddress, WorkbookError } from "../workbook";
import { batch } from "./batch";
import { fromExcel } from "./cells";

const QUOTED_OR_WORD = /"[^"]*"|'[^']*'|\[[^\]]*\]|[\w.$]+[(![]?/g;

/** Makes every cell reference absolute: in a defined name a relative one would move with the active cell. */
function anchored(expression: string): string {
  return expression.replace(QUOTED_OR_WORD, (word) => word.replace(/^\$?([A-Z]{1,3})\$?(\d+)$/i, "$$$1$$$2"));
}

let probes = 0;

export function probe(expression: string, cell: CellAddress): Promise<Grid> {
  const name = `_RatebookProbe${Date.now()}_${probes++}`;
  return batch(async (book, sync) => {
    const { names } = book.worksheets.getItem(cell.sheet);
    names.add(name, `=${anchored(expression)}`);
    await sync();
    try {
      const result = names.getItem(name).arrayValues.load("values");
      await sync();
      // Excel gives null for some functions, INDEX among them.
      const values = result.isNullObject ? null : (result.values as Cell[][] | null);
      if (!values?.[0]) throw new WorkbookError("noValue", `The argument is ${expression}.`);
      return fromExcel(values);
    } finally {
      names.getItem(name).delete();
      await sync();
    }
  });
}
