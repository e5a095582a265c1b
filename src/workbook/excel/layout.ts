import { PAINTS } from "../../files/write/paints";
import type { Box, Highlight } from "../../files/write/sheet";
import { areaAt, toReference } from "../areas";
import { highlightFormula, lookOf, partsOfChart, SIDES, widthInPixels, type Look } from "../styles";
import type { Chart, Layout } from "../workbook";
import { areaIfAny, rangeOf } from "./batch";
import { toExcel } from "./cells";

/** Holds the drop-down lists that do not fit in a validation rule. Excel's own menus cannot unhide it. */
export const LISTS_SHEET = "_RatebookLists";
const LONGEST_INLINE_LIST = 255;
const POINTS_PER_PIXEL = 0.75;
const CHART_TYPES = { bar: "BarClustered", column: "ColumnClustered", line: "LineMarkers" } as const;
const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

export async function applyLayout(book: Excel.Workbook, sheet: string, layout: Layout): Promise<void> {
  const cells = (box: Box): Excel.Range => rangeOf(book, { ...box, sheet });
  layout.columnWidths?.forEach((width, column) => {
    cells({ row: 0, column, rows: 1, columns: 1 }).format.columnWidth = widthInPixels(width) * POINTS_PER_PIXEL;
  });
  for (const format of layout.formats ?? []) applyLook(cells(format.box), lookOf(format));
  if (layout.frozenRows) book.worksheets.getItem(sheet).freezePanes.freezeRows(layout.frozenRows);
  if (layout.hideGridlines) book.worksheets.getItem(sheet).showGridlines = false;
  // Excel puts a new rule before the others, and the first highlight must win.
  for (const each of [...(layout.highlights ?? [])].reverse()) highlight(cells(each.box), each);
  for (const { box, choices } of layout.dropDowns ?? []) {
    const source = await listSource(book, choices);
    const validation = cells(box).dataValidation;
    validation.clear();
    validation.rule = { list: { inCellDropDown: true, source } };
    validation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
  for (const chart of layout.charts ?? []) await drawChart(book, sheet, chart);
}

async function drawChart(book: Excel.Workbook, sheet: string, wanted: Chart): Promise<void> {
  const { title, kind, at } = wanted;
  const { labels, series } = partsOfChart(wanted);
  const { charts } = book.worksheets.getItem(sheet);
  const earlier = charts.getItemOrNullObject(title);
  await book.context.sync();
  if (!earlier.isNullObject) earlier.delete();
  const chart = charts.add(CHART_TYPES[kind], rangeOf(book, { ...series, sheet }), "Columns");
  // Left to guess, Excel would plot labels that are dates or are still being calculated.
  chart.axes.categoryAxis.setCategoryNames(rangeOf(book, { ...labels, sheet }));
  chart.name = title;
  chart.title.text = title;
  chart.legend.visible = series.columns > 1;
  // Excel draws the first bar at the bottom.
  if (kind === "bar") chart.axes.categoryAxis.reversePlotOrder = true;
  const place = rangeOf(book, { ...at, sheet });
  chart.setPosition(place.getCell(0, 0), place.getLastCell());
}

function applyLook(range: Excel.Range, look: Look): void {
  const { format } = range;
  if (look.bold) format.font.bold = true;
  if (look.italic) format.font.italic = true;
  if (look.size) format.font.size = look.size;
  if (look.ink) format.font.color = `#${look.ink}`;
  if (look.fill) format.fill.color = `#${look.fill}`;
  if (look.ruled) format.borders.getItem("EdgeTop").style = "Continuous";
  if (look.numberFormat) range.numberFormat = [[look.numberFormat]];
  if (look.wrap) {
    format.wrapText = true;
    // Otherwise the short cells of a tall row would sit at its foot.
    range.getEntireRow().format.verticalAlignment = "Top";
  }
  if (look.align) format.horizontalAlignment = ALIGNMENTS[look.align];
}

export async function readLooks(range: Excel.Range): Promise<Look[][]> {
  const font = { bold: true, italic: true, size: true };
  const cells = range.getCellProperties({
    format: { font, fill: { color: true }, wrapText: true, horizontalAlignment: true },
  });
  await range.load("numberFormat").context.sync();
  return cells.value.map((row, down) =>
    row.map(({ format }, across) => ({
      ...format?.font,
      fill: format?.fill?.color,
      wrap: format?.wrapText,
      align: SIDES.find((side) => ALIGNMENTS[side] === format?.horizontalAlignment),
      numberFormat: range.numberFormat[down]?.[across] as string | undefined,
    })),
  );
}

export async function readPixelWidths(range: Excel.Range): Promise<number[]> {
  const columns = range.getColumnProperties({ format: { columnWidth: true } });
  await range.context.sync();
  return columns.value.map(({ format }) => (format?.columnWidth ?? 0) / POINTS_PER_PIXEL);
}

function highlight(range: Excel.Range, each: Highlight): void {
  const { custom } = range.conditionalFormats.add("Custom");
  custom.format.font.color = `#${PAINTS[each.tone].ink}`;
  custom.format.fill.color = `#${PAINTS[each.tone].fill}`;
  custom.rule.formula = highlightFormula(each);
}

async function listSource(book: Excel.Workbook, choices: readonly string[]): Promise<string> {
  const inline = choices.join(",");
  if (inline.length <= LONGEST_INLINE_LIST && !choices.some((choice) => /^=|,/.test(choice))) return inline;
  const lists = book.worksheets.getItemOrNullObject(LISTS_SHEET);
  await book.context.sync();
  if (lists.isNullObject) book.worksheets.add(LISTS_SHEET).visibility = "VeryHidden";
  const used = lists.isNullObject ? undefined : await areaIfAny(lists.getUsedRangeOrNullObject(true));
  const area = areaAt({ sheet: LISTS_SHEET, row: 0, column: used ? used.column + used.columns : 0 }, choices.length);
  rangeOf(book, area).formulas = toExcel(choices.map((choice) => [choice]));
  return `=${toReference(area)}`;
}
