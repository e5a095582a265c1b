// Invented call records for the month of the invented bill.
import type { Row } from "../../values/cell";
import { checkpoint, type Monitor } from "../../values/pause";
import type { Source } from "../checks/source";

export const SAMPLE_STATE = "ID";

const DAYS = 31;
const SECONDS_APART = 15;
const OURS = "2085550100";

/** Each day's calls. They come to fewer minutes than the sample invoice bills, and about as many queries. */
const DAILY = [
  { calls: 990, from: OURS, to: "2085550199", seconds: 600 },
  { calls: 810, from: OURS, to: "5095550199", seconds: 600 },
  { calls: 60, from: "anonymous", to: "2085550199", seconds: 600 },
  { calls: 200, from: OURS, to: "2085550199", seconds: 0 },
  { calls: 2_560, from: OURS, to: "8005550199", seconds: 15 },
];

export async function sampleCalls(monitor: Monitor): Promise<Source> {
  const rows: Row[] = [["Start", "Calling Number", "Called Number", "Direction", "Seconds"]];
  const times: string[] = [];
  for (let day = 1; day <= DAYS; day++) {
    const date = `2024-03-${String(day).padStart(2, "0")}`;
    let slot = 0;
    for (const { calls, from, to, seconds } of DAILY) {
      for (let call = 0; call < calls; call++, slot++) {
        times[slot] ??= new Date(slot * SECONDS_APART * 1_000).toISOString().slice(11, 19);
        rows.push([`${date} ${times[slot] ?? ""}`, from, to, "originating", seconds]);
      }
    }
    await checkpoint(day / DAYS, monitor);
  }
  rows.push(rows[1] ?? [], ["2024-03-31 23:59:00", OURS, "2085550199", "originating", -40]);
  return { kind: "invented", name: "Invented sample call records", rows };
}
