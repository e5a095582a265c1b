import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FileRead, PageLayout, PageRow } from "../../files/read";
import { Button } from "../components";
import { PdfPage } from "./pdf-page";
import { PrintedPage } from "./printed-page";
import "./pages.css";

/** In pixels: the size of enlarged type, and the size below which a marked figure opens enlarged. */
const [READABLE_TYPE, SMALLEST_TYPE] = [12, 6.5];
/** In points: the room around a mark, and around printed text, which has no margin of its own. */
const [PADDING, MARGIN] = [2, 12];
/** Text with no form feed is one long page, of which this many lines are shown on each side of the mark. */
const LINES_AROUND = 100;

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

interface PageViewProps {
  file: FileRead;
  page: number;
  /** The row to mark, as its index in the page's sheet. */
  row?: number | undefined;
  /** One cell of that row to mark, as its index there. */
  column?: number | undefined;
}

function markOf({ cells, top, bottom }: PageRow, column?: number): Box {
  const cell = cells.find((each) => each.column === column);
  const [left, right] = [(cell ?? cells[0])?.left ?? 0, (cell ?? cells.at(-1))?.right ?? 0];
  return { left: left - PADDING, top: top - 1, width: right - left + 2 * PADDING, height: bottom - top + 2 };
}

/** The rows of printed text to show, and the paper that they take. */
function excerptOf({ rows: all }: PageLayout, row = 0): { rows: PageRow[]; paper: Box } {
  const rows = all.slice(Math.max(0, row - LINES_AROUND), row + LINES_AROUND);
  const [top, bottom] = [rows[0]?.top ?? 0, rows.at(-1)?.bottom ?? 0];
  const right = Math.max(0, ...rows.map(({ cells }) => cells.at(-1)?.right ?? 0));
  return {
    rows,
    paper: { left: -MARGIN, top: top - MARGIN, width: right + 2 * MARGIN, height: bottom - top + 2 * MARGIN },
  };
}

/** The part of the paper's width that has text. A narrow pane has no room for the margins. */
function textSpan(rows: readonly PageRow[], paper: Box): Pick<Box, "left" | "width"> {
  const filled = rows.filter(({ cells }) => cells.length > 0);
  const left = filled.reduce((least, { cells }) => Math.min(least, cells[0]?.left ?? 0), Infinity) - MARGIN / 2;
  const right = filled.reduce((most, { cells }) => Math.max(most, cells.at(-1)?.right ?? 0), 0) + MARGIN / 2;
  return filled.length > 0 ? { left, width: Math.max(right - left, paper.width / 2) } : paper;
}

/** From a row's label to its marked cell, which a reviewer needs together. `least` keeps the type from growing huge. */
function labelSpan(row: PageRow, column: number, least: number): Pick<Box, "left" | "width"> {
  const [left, cell] = [markOf(row).left - MARGIN / 2, markOf(row, column)];
  return { left, width: Math.max(least, cell.left + cell.width + MARGIN / 2 - left) };
}

function Page({ file, page, row, column }: PageViewProps): JSX.Element | null {
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(0);
  const [wantsEnlarged, setEnlarged] = useState<boolean>();
  const [shown, setShown] = useState(page);
  const layout = file.sheets[shown - 1]?.layout;
  const marked = shown === page && row !== undefined ? layout?.rows[row] : undefined;
  const excerpt = layout && file.format !== "pdf" ? excerptOf(layout, marked && row) : undefined;
  const paper = excerpt?.paper ?? { left: 0, top: 0, width: layout?.width ?? 1, height: layout?.height ?? 1 };
  const type = (marked ?? layout?.rows[layout.rows.length >> 1])?.size ?? 8;
  const whole = textSpan(excerpt?.rows ?? layout?.rows ?? [], paper);
  const isCell = marked && column !== undefined && (room / whole.width) * type < SMALLEST_TYPE;
  const span = isCell ? labelSpan(marked, column, (room * type) / READABLE_TYPE) : whole;
  const fitted = room / span.width;
  const isEnlarged = wantsEnlarged ?? (column !== undefined && fitted * type < SMALLEST_TYPE);
  const scale = isEnlarged ? Math.max(fitted * 1.5, Math.min(READABLE_TYPE / type, 4)) : fitted;
  const inPixels = ({ left, top, width, height }: Box): Box => ({
    left: (left - paper.left) * scale,
    top: (top - paper.top) * scale,
    width: width * scale,
    height: height * scale,
  });
  const mark = marked && inPixels(markOf(marked, column));

  useLayoutEffect(() => {
    const box = frame.current;
    if (!box) return undefined;
    const observer = new ResizeObserver(() => requestAnimationFrame(() => setRoom(box.clientWidth)));
    observer.observe(box);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const box = frame.current;
    if (!box) return;
    const textLeft = (span.left - paper.left) * scale;
    if (!mark) {
      box.scrollTo(textLeft, ((layout?.rows[0]?.top ?? 0) - MARGIN - paper.top) * scale);
      return;
    }
    // A line that is too long for the pane shows its start.
    const left = isEnlarged ? mark.left - Math.max(8, (box.clientWidth - mark.width) / 2) : textLeft;
    box.scrollTo(left, mark.top - (box.clientHeight - mark.height) / 2);
  }, [shown, scale, mark?.left, mark?.top]);

  if (!layout) return null;
  const title = `Page ${shown} of ${file.name}`;
  const line = marked?.cells.map(({ text }) => text).join(" ");
  const { width, height } = inPixels(paper);
  const last = file.sheets.length;
  return (
    <div class="page-view stack tight">
      <div ref={frame} class="page-frame" role="group" aria-label={title} tabIndex={0}>
        <div
          class="page-paper"
          role="img"
          aria-label={line ? `The marked line reads: ${line}` : title}
          style={{ width, height }}
        >
          {excerpt ? (
            <PrintedPage rows={excerpt.rows} box={`${paper.left} ${paper.top} ${paper.width} ${paper.height}`} />
          ) : (
            room > 0 && <PdfPage file={file} page={shown} rotation={layout.rotation} scale={scale} />
          )}
          {mark && <div class="page-mark" style={{ ...mark }} />}
        </div>
      </div>
      <div class="page-controls">
        <span class="page-steps">
          {last > 1 && (
            <Button
              kind="subtle"
              icon="chevron"
              label="Previous page"
              disabled={shown === 1}
              onClick={() => setShown(shown - 1)}
            />
          )}
          <span class="caption" aria-live="polite">{`Page ${shown} of ${last}`}</span>
          {last > 1 && (
            <Button
              kind="subtle"
              icon="chevron"
              label="Next page"
              disabled={shown === last}
              onClick={() => setShown(shown + 1)}
            />
          )}
        </span>
        <Button kind="subtle" onClick={() => setEnlarged(!isEnlarged)}>
          {isEnlarged ? "Reduce" : "Enlarge"}
        </Button>
      </div>
    </div>
  );
}

/** A page of a PDF or of printed text, with a line or one cell marked and scrolled into view. */
export function PageView(props: PageViewProps): JSX.Element {
  // A new place starts afresh, whatever page the reader had stepped to.
  return <Page key={`${props.file.name} ${props.page} ${props.row ?? ""}`} {...props} />;
}
