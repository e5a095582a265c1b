// The built command line, from start to exit.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type CallFile, duckDbQuery, writeCallFile } from "./calls";
import { writeInvoiceFile } from "./invoices";
import { count, type Figure, timesAsLong, within } from "./report";
import { race, runCommand } from "./timing";

const RUNS = 3;
const MILLION = 1_000_000;

/** DuckDB is large, and is installed only when the benchmark first runs. */
function installDuckDb(): void {
  if (existsSync(join(__dirname, "node_modules/@duckdb/node-api"))) return;
  execSync("npm ci --no-audit --no-fund", { cwd: __dirname, stdio: ["ignore", process.stderr, process.stderr] });
}

/** In a process of its own, as our command is. */
function duckDb(query: string): Record<string, unknown>[] {
  return JSON.parse(execFileSync(process.execPath, [join(__dirname, "duckdb.mjs"), query], { encoding: "utf8" }));
}

function agree(who: string, found: Record<string, number>, file: CallFile): void {
  for (const [key, value] of Object.entries(found)) {
    if (value !== file[key]) throw new Error(`${who} found ${value} ${key}, and the file has ${file[key]}.`);
  }
}

const secondsIn = (groups: Record<string, unknown>[]) => groups.reduce((sum, group) => sum + Number(group.seconds), 0);

export async function* callFigures(folder: string): AsyncGenerator<Figure> {
  const output = join(folder, "calls.json");
  const [one, two, ten] = [1, 2, 10].map((size) => writeCallFile(join(folder, `${size}.csv`), size * MILLION));
  let peak = 0;
  const ours = (file: CallFile) => () => {
    const args = ["calls", file.path, "--state", "WV", "--direction", "originating", "--json"];
    peak = Math.max(peak, runCommand(args, output));
    const { records, repeated, unanswered, groups } = JSON.parse(readFileSync(output, "utf8"));
    agree("Ratebook", { records, repeated, unanswered, seconds: secondsIn(groups) }, file);
  };
  installDuckDb();
  const theirs = () => agree("DuckDB", { seconds: secondsIn(duckDb(duckDbQuery(two))) }, two);

  const [seconds, peer] = await race(RUNS, ours(two), theirs);
  yield timesAsLong(`\`ratebook calls\`, ${count(two.records)} records`, seconds, "DuckDB", peer, 1.3);
  const [whole, tenth] = await race(RUNS, ours(ten), ours(one));
  yield timesAsLong(`\`ratebook calls\`, ${count(ten.records)} records`, whole, "a tenth of them", tenth, 12);
  yield within("The same, peak memory", peak, 500, "MB");
  for (const { path } of [one, two, ten]) rmSync(path);
}

export async function* checkFigures(folder: string): AsyncGenerator<Figure> {
  const output = join(folder, "check.txt");
  let peak = 0;
  const check = (lines: number, ...flags: string[]) => {
    const path = join(folder, `invoice-${lines}.csv`);
    if (!existsSync(path)) writeInvoiceFile(path, lines);
    return () => (peak = Math.max(peak, runCommand(["check", path, ...flags], output)));
  };
  const [whole, tenth] = await race(RUNS, check(MILLION, "--json"), check(MILLION / 10, "--json"));
  yield timesAsLong(`\`ratebook check --json\`, ${count(MILLION)} lines`, whole, "a tenth of them", tenth, 12);
  yield within("The same, peak memory", peak, 1_000, "MB");
  yield within("The same with `--out` to xlsx", check(MILLION, "--out", join(folder, "report.xlsx"))(), 1_000, "MB");
}
