import type { JSX } from "preact";
import type { Result, WorksheetFunction } from "../../functions";
import { RatebookError } from "../../values/errors";
import { countOf } from "../../values/names";
import { Message } from "../components";
import { showOutput } from "./formats";

const ROWS_SHOWN = 6;
const LONGEST_HEADLINE = 24;

function Spill({ fn, result }: { fn: WorksheetFunction; result: Result }): JSX.Element {
  const hasHeader = fn.result === "table" && result.length > 1;
  const headings = fn.result === "row" ? fn.columns : hasHeader ? result[0] : undefined;
  const rows = result.slice(Number(hasHeader), Number(hasHeader) + ROWS_SHOWN);
  return (
    <>
      <div class="preview" tabIndex={0} role="group" aria-label="The first rows of the result">
        <table>
          {headings && (
            <thead>
              <tr>{headings.map((heading) => (heading === "" ? <td /> : <th>{showOutput(heading)}</th>))}</tr>
            </thead>
          )}
          <tbody>
            {rows.map((row) => (
              <tr>
                {row.map((output) => (
                  <td>{showOutput(output, fn.result)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="caption">
        The result fills {countOf(result.length, "row")} and {countOf(result[0]?.length ?? 0, "column")}.
      </p>
    </>
  );
}

/** A function's value, its error with the reason, or the start of what it spills. */
export function ResultView({ fn, result }: { fn: WorksheetFunction; result: Result }): JSX.Element {
  const only = result.length === 1 && result[0]?.length === 1 ? result[0][0] : undefined;
  if (only === undefined) return <Spill fn={fn} result={result} />;
  if (only instanceof RatebookError) {
    return (
      <Message tone="warning">
        <strong>{only.code}</strong> {only.message}
      </Message>
    );
  }
  const text = showOutput(only, fn.result);
  return <p class={text.length > LONGEST_HEADLINE ? "" : "headline"}>{text}</p>;
}
