import { ExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { call } from "./call";
import { ExcelModel } from "./excel-model";
import type { Calculator } from "./model-cells";
import type { NativeHost } from "./native-host";

/** The functions' source, without the dispatcher's half second between answers. */
const directly: Calculator = async (calls) => calls.map(([id, args]) => call(id, ...args));

/** A new, empty workbook in an Office that is booted, and the pane's adapter to it. */
export function newWorkbook({ host, globals }: { host: NativeHost; globals: object }, calculator = directly) {
  Object.assign(globalThis, globals);
  Object.assign(host, { statements: [], writes: [], answers: [], failures: [], editing: false, readOnly: false });
  return { host, model: new ExcelModel(host, calculator), workbook: new ExcelWorkbook() };
}
