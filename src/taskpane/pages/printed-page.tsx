import type { JSX } from "preact";
import type { PageRow } from "../../files/read";

/** A page of printed text, set again from where its cells stood. */
export function PrintedPage({ rows, box }: { rows: readonly PageRow[]; box: string }): JSX.Element {
  return (
    <svg viewBox={box} aria-hidden="true">
      {rows.flatMap(({ cells, top, size }) =>
        cells.map(({ text, left, right }) => (
          <text key={`${top} ${left}`} x={left} y={top + size * 0.9} font-size={size} textLength={right - left}>
            {text}
          </text>
        )),
      )}
    </svg>
  );
}
