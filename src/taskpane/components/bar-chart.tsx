import type { JSX } from "preact";
import type { MessageTone } from "./message";

const SERIES_COLOURS = 8;

export interface Figure {
  label: string;
  /** Drawn by its size, whatever its sign. Without one there is no bar, which is not the same as a bar of 0. */
  value?: number | undefined;
  /** The figure as it is read. */
  text: string;
}

export interface Bar extends Figure {
  tone?: MessageTone;
  /** Stacked in place of one bar. A label has one colour throughout the chart. */
  parts?: readonly Figure[] | undefined;
  note?: string | undefined;
}

/** Horizontal bars on one scale. Every figure is also text, so the drawing itself is hidden from screen readers. */
export function BarChart({ title, bars }: { title?: string; bars: readonly Bar[] }): JSX.Element {
  const longest = Math.max(...bars.map(({ value = 0 }) => Math.abs(value))) || 1;
  const series = [...new Set(bars.flatMap(({ parts = [] }) => parts.map(({ label }) => label)))];
  const colourOf = (label: string): string => `series-${Math.max(series.indexOf(label), 0) % SERIES_COLOURS}`;
  return (
    <figure class="chart stack tight">
      {title && (
        <figcaption>
          <strong>{title}</strong>
        </figcaption>
      )}
      <ul class={bars.some(({ parts }) => parts) ? "stack" : "stack tight"}>
        {bars.map((bar) => (
          <li key={bar.label} class={bar.tone}>
            <p class="spread">
              {bar.label} <strong class="figure">{bar.text}</strong>
            </p>
            {bar.value !== undefined && <Segments parts={bar.parts ?? [bar]} longest={longest} colourOf={colourOf} />}
            {bar.parts?.map(({ label, text }) => (
              <p key={label} class="part caption">
                <svg class="swatch" aria-hidden="true">
                  <rect class={colourOf(label)} width="100%" height="100%" />
                </svg>
                <span class="spread">
                  {label} <span class="figure">{text}</span>
                </span>
              </p>
            ))}
            {bar.note && <p class="caption">{bar.note}</p>}
          </li>
        ))}
      </ul>
    </figure>
  );
}

interface SegmentsProps {
  parts: readonly Figure[];
  longest: number;
  colourOf: (label: string) => string;
}

function Segments({ parts, longest, colourOf }: SegmentsProps): JSX.Element {
  let end = 0;
  return (
    <svg class="bar" aria-hidden="true">
      {parts.map(({ label, value = 0 }) => {
        const width = (100 * Math.abs(value)) / longest;
        end += width;
        return <rect key={label} class={colourOf(label)} x={`${end - width}%`} width={`${width}%`} height="100%" />;
      })}
    </svg>
  );
}
