import type { FRange, FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver, IStyleData } from "@univerjs/presets";
import { PAINTS } from "../files/write/paints";
import type { Box, Format, Highlight } from "../files/write/sheet";
import { highlightFormula, lookOf, partsOfChart, SIDES, widthInPixels, type Look } from "../workbook/styles";
import type { Layout } from "../workbook/workbook";
import { checkpoint, type Monitor, pause, stage } from "../values/pause";
import { rangeWithin } from "./cells";
import * as Univer from "./univer";

/** Univer measures each cell that it wraps. */
const [CELLS_PER_SLICE, WRAPPED_PER_SLICE] = [3000, 300];
const ROW_PIXELS = 26;
const BAR_COLOR = "#9fd5b7";
const { LEFT, CENTER, RIGHT } = Univer.HorizontalAlign;
const ALIGNMENTS = { left: LEFT, center: CENTER, right: RIGHT };

/** Arial at this size is about as wide as Excel's own font. */
export const PLAIN: IStyleData = {
  fs: 10,
  vt: Univer.VerticalAlign.TOP,
  pd: { t: 4, r: 4, b: 3, l: 4 },
};

export async function applyLayout(api: FUniver, sheet: FWorksheet, layout: Layout, monitor?: Monitor): Promise<void> {
  for (const [column, width] of (layout.columnWidths ?? []).entries()) {
    sheet.setColumnWidth(column, widthInPixels(width));
    await pause();
  }
  const { formats = [] } = layout;
  for (const [at, format] of formats.entries()) {
    await applyFormat(sheet, format, stage(monitor, at / formats.length, (at + 1) / formats.length));
  }
  if (layout.frozenRows) sheet.setFrozenRows(layout.frozenRows);
  if (layout.hideGridlines) sheet.setHiddenGridlines(true);
  for (const { box, choices } of layout.dropDowns ?? []) {
    const rule = api.newDataValidation().requireValueInList([...choices]);
    const renderMode = Univer.DataValidationRenderMode.ARROW;
    const range = rangeWithin(sheet, box);
    range?.setDataValidation(rule.setOptions({ renderMode, showErrorMessage: false }).build());
    // Univer would make room for each choice as if it wrapped.
    if (range) sheet.setRowHeightsForced(box.row, range.getHeight(), ROW_PIXELS);
  }
  // Univer puts a new rule before the others, and the first highlight must win.
  for (const each of [...(layout.highlights ?? [])].reverse()) {
    const range = rangeWithin(sheet, each.box);
    if (range) highlight(sheet, range, each);
    await pause();
  }
  for (const chart of layout.charts ?? []) drawBars(sheet, partsOfChart(chart).series);
}

/** Stands in for a chart, which the open-source Univer lacks. */
function drawBars(sheet: FWorksheet, series: Box): void {
  const range = rangeWithin(sheet, { ...series, row: series.row + 1, rows: series.rows - 1 });
  if (!range) return;
  for (const { cfId, rule } of range.getConditionalFormattingRules()) {
    if (rule.type === Univer.CFRuleType.dataBar) sheet.deleteConditionalFormattingRule(cfId);
  }
  const [min, max] = [{ type: Univer.CFValueType.num, value: 0 }, { type: Univer.CFValueType.max }];
  const bars = { min, max, positiveColor: BAR_COLOR, nativeColor: BAR_COLOR, isShowValue: true };
  sheet.addConditionalFormattingRule(
    sheet.newConditionalFormattingRule().setDataBar(bars).setRanges([range.getRange()]).build(),
  );
}

async function applyFormat(sheet: FWorksheet, format: Format, monitor: Monitor): Promise<void> {
  const { box } = format;
  const s = toStyle(lookOf(format));
  const step = Math.ceil((format.wrap ? WRAPPED_PER_SLICE : CELLS_PER_SLICE) / box.columns);
  for (let done = 0; done < box.rows; done += step) {
    const range = rangeWithin(sheet, { ...box, row: box.row + done, rows: Math.min(step, box.rows - done) });
    if (!range) return;
    range.setValue({ s });
    if (box.rows > WRAPPED_PER_SLICE) await checkpoint(done / box.rows, monitor);
  }
}

export function toStyle({ bold, italic, size, ink, fill, ruled, numberFormat, wrap, align }: Look): IStyleData {
  return {
    ...(bold && { bl: Univer.BooleanNumber.TRUE }),
    ...(italic && { it: Univer.BooleanNumber.TRUE }),
    ...(size && { fs: size }),
    ...(ink && { cl: { rgb: `#${ink}` } }),
    ...(fill && { bg: { rgb: `#${fill}` } }),
    ...(ruled && { bd: { t: { s: Univer.BorderStyleTypes.THIN, cl: { rgb: "#000000" } } } }),
    ...(numberFormat && { n: { pattern: numberFormat } }),
    ...(wrap && { tb: Univer.WrapStrategy.WRAP }),
    ...(align && { ht: ALIGNMENTS[align] }),
  };
}

export function fromStyle({ bl, it, fs, bg, n, tb, ht }: IStyleData): Look {
  return {
    bold: Boolean(bl),
    italic: Boolean(it),
    size: fs,
    fill: bg?.rgb ?? undefined,
    numberFormat: n?.pattern,
    wrap: tb === Univer.WrapStrategy.WRAP,
    align: SIDES.find((side) => ALIGNMENTS[side] === ht),
  };
}

function highlight(sheet: FWorksheet, range: FRange, each: Highlight): void {
  const { text, tone, column } = each;
  const [color, fill] = [`#${PAINTS[tone].ink}`, `#${PAINTS[tone].fill}`];
  const corner = sheet.getRange(range.getRow(), range.getColumn());
  // Univer's rule for text does not see spilled cells. A formula does, and costs too much for a long report.
  const rule =
    column !== undefined || corner.isBlank()
      ? sheet.newConditionalFormattingRule().whenFormulaSatisfied(highlightFormula(each))
      : sheet.newConditionalFormattingRule().whenTextEqualTo(text);
  sheet.addConditionalFormattingRule(
    rule.setFontColor(color).setBackground(fill).setRanges([range.getRange()]).build(),
  );
}
