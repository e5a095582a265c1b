// Turns the looks that a host reports, cell by cell, back into formats.
import type { Format } from "../files/write/sheet";
import { styleOf, type Look } from "./styles";

/** How far Excel's 1904 date system lags the serials that our functions and files use. */
export const DAYS_TO_1904 = 1462;

/** Gathers one format for each run of like cells in a column. Takes a sheet's rows in order, from the first. */
export class FormatRuns {
  readonly formats: Format[] = [];
  private readonly open: { key: string; format: Format }[] = [];
  private row = 0;

  addRow(looks: readonly Look[]): void {
    looks.forEach((look, column) => {
      const numberFormat = look.numberFormat === "General" ? undefined : look.numberFormat;
      const parts = { style: styleOf(look), numberFormat, wrap: look.wrap === true || undefined, align: look.align };
      const key = JSON.stringify(parts);
      const run = this.open[column];
      if (run?.key === key) {
        run.format.box.rows++;
        return;
      }
      const format = { box: { row: this.row, column, rows: 1, columns: 1 }, ...parts };
      this.open[column] = { key, format };
      if (key !== "{}") this.formats.push(format);
    });
    this.row++;
  }
}

export function showsDate({ numberFormat = "" }: Look): boolean {
  return /[yd]/i.test(numberFormat.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ""));
}
