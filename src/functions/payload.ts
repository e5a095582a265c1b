// Excel on the web takes no answer above 5 MB, and says nothing: the cell stays #BUSY! for good.
import { formatNumber } from "../values/decimal";
import { badInput, RatebookError } from "../values/errors";
import type { Output, Result } from "./declaration";

const MOST_BYTES = 4_800_000;
/** What office.js wraps around an error's message. */
const ERROR_BYTES = 170;
const NOT_PLAIN = /[^ !#-[\]-~]/g;

/** As JSON, with its comma. A character that is escaped or is not ASCII takes up to three bytes. */
function bytesOf(output: Output): number {
  if (output instanceof RatebookError) return ERROR_BYTES + bytesOf(output.message);
  if (typeof output === "number") return String(output).length + 1;
  return output.length + 3 + 2 * (output.match(NOT_PLAIN)?.length ?? 0);
}

/** The result, or the error that says why the web cannot take it. */
export function withinWebLimit(result: Result): Result {
  let bytes = 0;
  for (const [fitting, row] of result.entries()) {
    bytes += row.reduce<number>((sum, output) => sum + bytesOf(output), 2);
    if (bytes <= MOST_BYTES) continue;
    const sizes = `This result has ${formatNumber(result.length)} rows, and Excel on the web takes about ${formatNumber(fitting)} of them at once.`;
    return [[badInput(`${sizes} Use the Ratebook pane, which has no such limit, or give the formula fewer rows.`)]];
  }
  return result;
}
