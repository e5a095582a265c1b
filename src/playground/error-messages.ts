import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { Result } from "../functions";
import { areaAt } from "../workbook/areas";
import type { Workbook } from "../workbook/workbook";
import { RatebookError } from "../values/errors";

/** Keeps the reason for each of our cell errors, which Univer has no place for. */
export class ErrorMessages {
  // By sheet and formula, which stay the same when rows are inserted above the cell.
  private readonly results = new Map<string, Result>();

  constructor(
    private readonly book: FWorkbook,
    private readonly workbook: Workbook,
  ) {}

  record(sheet: FWorksheet, row: number, column: number, result: Result): void {
    if (!result.some((cells) => cells.some((cell) => cell instanceof RatebookError))) return;
    this.results.set(sheet.getSheetId() + sheet.getRange(row, column).getFormula(), result);
  }

  /** The error in the selected cell, if one of our functions gave it. */
  async selected(): Promise<RatebookError | undefined> {
    const cell = areaAt(await this.workbook.selection());
    const origin = (await this.workbook.spillOrigin(cell)) ?? cell;
    const sheet = this.book.getActiveSheet();
    const result = this.results.get(sheet.getSheetId() + sheet.getRange(origin.row, origin.column).getFormula());
    const error = result?.[cell.row - origin.row]?.[cell.column - origin.column];
    if (!(error instanceof RatebookError)) return undefined;
    return (await this.workbook.read(cell))[0]?.[0] === error.code ? error : undefined;
  }
}
