import {
  AlignmentType,
  BorderStyle,
  Document,
  type FileChild,
  Footer,
  HeadingLevel,
  type IParagraphOptions,
  type IRunOptions,
  type ISectionOptions,
  type ITableCellOptions,
  Packer,
  PageNumber,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
} from "docx";
import { type Block, type Notice, type Phrase, phraseText, type Schedule } from "./document";

/** In twentieths of a point: a letter page, its margins, and what is left between them. */
const [PAGE_WIDTH, PAGE_HEIGHT, MARGIN] = [12_240, 15_840, 1_150];
const TEXT_WIDTH = PAGE_WIDTH - 2 * MARGIN;
const SMALL: IRunOptions = { font: "Arial", size: 18 };
const FAINT: IRunOptions = { ...SMALL, color: "444444" };
const RULED = { bottom: { style: BorderStyle.SINGLE, size: 4, color: "999999" } };
/** Word refuses a file that holds one of these. */
const NOT_XML = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

function paragraph(lines: readonly Phrase[], look: IRunOptions = {}, options: IParagraphOptions = {}): Paragraph {
  const children = lines.map((line, at) => {
    const marked = typeof line === "string" ? {} : { shading: { fill: "FFF3BF" } };
    return new TextRun({ ...look, ...marked, text: phraseText(line).replace(NOT_XML, " "), break: at > 0 ? 1 : 0 });
  });
  return new Paragraph({ ...options, children });
}

function table(percents: readonly number[], rows: TableRow[]): FileChild[] {
  const columnWidths = percents.map((percent) => Math.round((TEXT_WIDTH * percent) / 100));
  const width = { size: TEXT_WIDTH, type: WidthType.DXA };
  const margins = { top: 30, bottom: 30, left: 60, right: 60 };
  const grid = new Table({
    rows,
    columnWidths,
    width,
    margins,
    layout: TableLayoutType.FIXED,
    borders: TableBorders.NONE,
  });
  return [grid, new Paragraph({ spacing: { after: 0 } })];
}

function cell(
  lines: readonly Phrase[],
  look: IRunOptions,
  {
    isFigure = false,
    keepNext = true,
    ...options
  }: Partial<ITableCellOptions> & { isFigure?: boolean; keepNext?: boolean } = {},
): TableCell {
  const alignment = isFigure ? AlignmentType.RIGHT : AlignmentType.LEFT;
  return new TableCell({
    ...options,
    children: [paragraph(lines, look, { alignment, keepNext, spacing: { after: 0 } })],
  });
}

function schedule({ columns, items, total }: Schedule): FileChild[] {
  const bold = { ...SMALL, bold: true };
  const row = (children: TableCell[]): TableRow => new TableRow({ children, cantSplit: true });
  const head = columns.map(({ header, isFigure }) => cell([header], bold, { isFigure, borders: RULED }));
  const body = items.flatMap(({ cells, reason }) => [
    row(cells.map((text, at) => cell(text.split("\n"), SMALL, { isFigure: columns[at]?.isFigure ?? false }))),
    row([cell([reason], FAINT, { columnSpan: columns.length, borders: RULED, keepNext: false })]),
  ]);
  const foot = row([
    cell(["Total"], bold, { columnSpan: columns.length - 1, keepNext: false }),
    cell([total], bold, { isFigure: true, keepNext: false }),
  ]);
  const widths = columns.map(({ width }) => width);
  return table(widths, [new TableRow({ children: head, tableHeader: true }), ...body, foot]);
}

function blockParts(block: Block): FileChild[] {
  switch (block.kind) {
    case "title":
      return [paragraph([block.text], {}, { heading: HeadingLevel.HEADING_1 })];
    case "heading":
      return [paragraph([block.text], {}, { heading: HeadingLevel.HEADING_2 })];
    case "footnote":
      return [paragraph([block.text], FAINT)];
    case "paragraph":
      return [paragraph(block.lines, {}, { keepLines: true })];
    case "facts": {
      const rows = block.facts.map(([label, value]) => [cell([label], { ...SMALL, bold: true }), cell([value], SMALL)]);
      return table(
        [24, 76],
        rows.map((children) => new TableRow({ children })),
      );
    }
    case "list":
      return block.items.map((item) => paragraph([item], {}, { bullet: { level: 0 }, spacing: { after: 60 } }));
    case "schedule":
      return schedule(block);
  }
}

function section({ blocks }: Notice): ISectionOptions {
  const margin = { top: MARGIN, bottom: MARGIN, left: MARGIN, right: MARGIN };
  const number = new TextRun({ ...FAINT, children: ["Page ", PageNumber.CURRENT] });
  return {
    properties: { page: { size: { width: PAGE_WIDTH, height: PAGE_HEIGHT }, margin, pageNumbers: { start: 1 } } },
    footers: {
      default: new Footer({ children: [new Paragraph({ alignment: AlignmentType.RIGHT, children: [number] })] }),
    },
    children: blocks.flatMap(blockParts),
  };
}

export async function noticeWord(notices: readonly Notice[]): Promise<Uint8Array<ArrayBuffer>> {
  const heading = (size: number): object => ({
    run: { font: "Georgia", size, bold: true, color: "1A1A1A" },
    paragraph: { keepNext: true, spacing: { before: 240, after: 100 } },
  });
  const document = { run: { font: "Georgia", size: 21 }, paragraph: { spacing: { after: 140 } } };
  const file = new Document({
    creator: "",
    lastModifiedBy: "",
    styles: { default: { document, heading1: heading(28), heading2: heading(23) } },
    sections:
      notices.length > 0 ? notices.map(section) : [{ children: [paragraph(["The check found nothing to claim."])] }],
  });
  return new Uint8Array(await Packer.toArrayBuffer(file));
}
