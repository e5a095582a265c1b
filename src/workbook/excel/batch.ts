import { parseReference } from "../areas";
import { WorkbookError, type Area, type WorkbookProblem } from "../workbook";

const PROBLEMS: Partial<Record<string, WorkbookProblem>> = {
  InvalidOperationInCellEditMode: "editing",
  ItemNotFound: "missing",
  InvalidReference: "missing",
  InvalidSelection: "noSelection",
  InsertDeleteConflict: "blocked",
  MergedRangeConflict: "blocked",
  FilteredRangeConflict: "blocked",
  PivotTableRangeConflict: "blocked",
  NonBlankCellOffSheet: "blocked",
  OperationCellsExceedLimit: "tooLarge",
  RangeExceedsLimit: "tooLarge",
  RequestPayloadSizeLimitExceeded: "tooLarge",
  ResponsePayloadSizeLimitExceeded: "tooLarge",
};

/** Excel says "AccessDenied" for either kind of protection, so the caller says which one would bar its work. */
type Protection = Extract<WorkbookProblem, `protected${string}`>;

export function inPlainWords(error: unknown, protection: Protection): unknown {
  if (!(error instanceof OfficeExtension.Error)) return error;
  const problem = error.code === "AccessDenied" ? protection : PROBLEMS[error.code];
  return problem ? new WorkbookError(problem) : new WorkbookError("failed", `Excel said: ${error.message}`);
}

/** Runs one exchange with Excel. Whatever is still queued at the end is sent too. */
export async function batch<T>(
  work: (book: Excel.Workbook, sync: () => Promise<void>) => T | Promise<T>,
  protection: Protection = "protectedSheet",
): Promise<T> {
  try {
    return await Excel.run(async (context) => work(context.workbook, () => context.sync()));
  } catch (error) {
    throw inPlainWords(error, protection);
  }
}

export function rangeOf(book: Excel.Workbook, { sheet, row, column, rows, columns }: Area): Excel.Range {
  return book.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

/** The cells of a range whose address is loaded. */
export function areaOf({ address }: Excel.Range): Area {
  const bang = address.lastIndexOf("!");
  const sheet = address.slice(0, bang).replace(/^'|'$/g, "").replaceAll("''", "'");
  const area = parseReference(address.slice(bang + 1), sheet);
  if (!area) throw new WorkbookError("failed", `${address} is not one block of cells.`);
  return area;
}

/** The cells of a range that may turn out not to exist. */
export async function areaIfAny(range: Excel.Range): Promise<Area | undefined> {
  await range.load("address").context.sync();
  return range.isNullObject ? undefined : areaOf(range);
}
