import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

/** Office.js sends results at most twice a second, so a call that follows another at once would wait. */
const REST_MS = 600;
/** Has a measured process print its own peak memory as it ends. */
const REPORT_USAGE = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

async function secondsOf(work: () => unknown): Promise<number> {
  globalThis.gc?.();
  await setTimeout(REST_MS);
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** The median wall time of each piece of work. They take turns, so that a slow spell of the machine hits all alike. */
export async function race(runs: number, ...contenders: (() => unknown)[]): Promise<number[]> {
  const times = contenders.map((): number[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, work] of contenders.entries()) times[index].push(await secondsOf(work));
  }
  return times.map(median);
}

/** Runs the built command from start to exit, with its output in a file, and gives its peak memory in megabytes. */
export function runCommand(args: readonly string[], output: string): number {
  const file = openSync(output, "w");
  const run = spawnSync(process.execPath, ["--import", REPORT_USAGE, "dist/cli.js", ...args], {
    encoding: "utf8",
    stdio: ["ignore", file, "pipe"],
  });
  closeSync(file);
  if (run.status !== 0) throw new Error(`ratebook ${args.join(" ")} failed: ${run.stderr}`);
  return Number(run.stderr.trim().split("\n").at(-1)) / 1024;
}
