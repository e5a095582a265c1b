import { countCallFile } from "../../src/audit/calls/count-file";
import { bytesSource } from "../../src/tables/read";

export const HEADER = "Start,Calling Number,Called Number,Seconds";
/** An invented call between two West Virginia numbers, up to its duration. */
export const CALL = "2024-03-15 10:00:00,3045550100,3045550101";

/** Totals lines of CSV as originating West Virginia calls, unless the options say otherwise. */
export function totalsOf(lines: string[], options = {}) {
  const source = bytesSource("calls.csv", Buffer.from(lines.join("\n")));
  return countCallFile(source, { state: "WV", direction: "originating", ...options });
}

/** Each group as "2024-03 originating intrastate 1 60 1". */
export async function groupsOf(lines: string[], options = {}) {
  return (await totalsOf(lines, options)).groups.map((group) => Object.values(group).join(" "));
}

export async function secondsOf(lines: string[], options = {}) {
  const { groups, rejections } = await totalsOf(lines, options);
  return rejections[0]?.reason ?? groups.reduce((total, { seconds }) => total + seconds, 0);
}
