import { parseReference } from "../areas";
import { isEditing, WorkbookError, type Area, type WorkbookProblem } from "../workbook";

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
type Exchange<T> = (book: Excel.Workbook, sync: () => Promise<void>) => T | Promise<T>;

const EDIT_POLL_MS = 500;

function run<T>(options: Excel.RunOptions, work: Exchange<T>): Promise<T> {
  return Excel.run(options, async (context) => work(context.workbook, () => context.sync()));
}

function isReadOnly(): Promise<boolean> {
  return run({}, async (book, sync) => {
    book.load("readOnly");
    await sync();
    return book.readOnly;
  }).catch(() => false);
}

export async function inPlainWords(error: unknown, protection: Protection): Promise<unknown> {
  if (!(error instanceof OfficeExtension.Error)) return error;
  if (error.code === "AccessDenied") return new WorkbookError((await isReadOnly()) ? "readOnly" : protection);
  const problem = PROBLEMS[error.code];
  return problem ? new WorkbookError(problem) : new WorkbookError("failed", `Excel said: ${error.message}`);
}

/** Runs one exchange with Excel. Whatever is still queued at the end is sent too. */
export async function batch<T>(work: Exchange<T>, protection: Protection = "protectedSheet"): Promise<T> {
  try {
    return await run({}, work);
  } catch (error) {
    throw await inPlainWords(error, protection);
  }
}

/** An exchange that has no user to tell that a cell is being edited, and waits instead. */
export async function patiently<T>(work: Exchange<T>): Promise<T> {
  for (;;) {
    try {
      return await run({ delayForCellEdit: true }, work);
    } catch (error) {
      const failure = await inPlainWords(error, "protectedSheet");
      // Office.js drops the option for a host that does not list it.
      if (!isEditing(failure)) throw failure;
      await new Promise((resolve) => setTimeout(resolve, EDIT_POLL_MS));
    }
  }
}

/** A chunk of long texts can pass the web's 5 MB. It is then sent again in halves. */
export async function halvingIfTooLarge<T>(area: Area, work: (part: Area) => Promise<T>): Promise<T[]> {
  try {
    return [await work(area)];
  } catch (error) {
    if (!(error instanceof WorkbookError) || error.problem !== "tooLarge" || area.rows < 2) throw error;
    const rows = Math.ceil(area.rows / 2);
    const first = await halvingIfTooLarge({ ...area, rows }, work);
    return [...first, ...(await halvingIfTooLarge({ ...area, row: area.row + rows, rows: area.rows - rows }, work))];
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
