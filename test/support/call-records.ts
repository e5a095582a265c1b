import { countCallFiles } from "../../src/calls/count-file";
import { bytesSource } from "../../src/files/read";

export const HEADER = "Start,Calling Number,Called Number,Seconds";
/** An invented call between two West Virginia numbers, up to its duration. */
export const CALL = "2024-03-15 10:00:00,3045550100,3045550101";

/** Totals lines of CSV as originating West Virginia calls, unless the options say otherwise. */
export function totalsOf(lines: string[], options = {}) {
  const source = bytesSource("calls.csv", Buffer.from(lines.join("\n")));
  return countCallFiles([source], { state: "WV", direction: "originating", ...options });
}

/** Each group as "2024-03 originating intrastate 1 60 1". */
export async function groupsOf(lines: string[], options = {}) {
  return (await totalsOf(lines, options)).groups.map((group) => Object.values(group).join(" "));
}

/** For records that may all be rejected: the first reason, in place of the error. */
export function firstReason(error: Error) {
  const [, reason] = /^Every call record was rejected.*?: (.*)/.exec(error.message) ?? [];
  if (!reason) throw error;
  return { groups: [], usage: [], rejections: [{ reason }] };
}

export async function secondsOf(lines: string[], options = {}) {
  const { groups, rejections } = await totalsOf(lines, options).catch(firstReason);
  return rejections[0]?.reason ?? groups.reduce((total, { seconds }) => total + seconds, 0);
}

export const [INTRASTATE, INTERSTATE, TOLL_FREE, UNIDENTIFIED] = [
  "3045550100,3045550101",
  "3045550100,2125550101",
  "3045550100,8005550101",
  "anonymous,3045550101",
];

/** Invented records for March 2024: on each of its first 30 days, one call of each [numbers, talk minutes, ring minutes]. */
export function marchOf(calls: [string, number, number?][], options = {}) {
  const hasRinging = calls.some(([, , ring]) => ring !== undefined);
  const lines = Array.from({ length: 30 }, (_, day) =>
    calls.map(([numbers, talk, ring = 0]) => `3/${day + 1}/2024,${numbers},${talk}${hasRinging ? `,${ring}` : ""}`),
  );
  return totalsOf([`Date,From,To,Talk minutes${hasRinging ? ",Ring minutes" : ""}`, ...lines.flat()], options);
}
