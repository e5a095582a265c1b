import { closeSync, openSync, writeSync } from "node:fs";
import { seededRandom } from "./random";

const CALLED_CODES = [304, 304, 681, 212, 303, 983, 416, 888];
const MARCH_2024 = Date.UTC(2024, 2, 1);
const MS_IN_60_DAYS = 60 * 86_400_000;
const REPEAT_EVERY = 200;
const LINES_IN_WRITE = 20_000;

/** What an invented file holds, as its writer counted it. */
export interface CallFile {
  path: string;
  records: number;
  repeated: number;
  unanswered: number;
  /** Talk time, without the repeats. */
  seconds: number;
}

/** Writes invented call records, the same each time: two months, a fifth unanswered, one in 200 repeated. */
export function writeCallFile(path: string, records: number): CallFile {
  const facts = { path, records, repeated: 0, unanswered: 0, seconds: 0 };
  const random = seededRandom();
  const subscriber = () => `555${String(100 + random(100)).padStart(4, "0")}`;
  const call = (index: number) => {
    const start = new Date(MARCH_2024 + (index / records) * MS_IN_60_DAYS).toISOString().replace(/\.\d+/, "");
    const seconds = random(5) === 0 ? 0 : 1 + random(900);
    facts.seconds += seconds;
    if (seconds === 0) facts.unanswered++;
    const calling = random(25) === 0 ? "anonymous" : `304${subscriber()}`;
    return `c${index},${start},${calling},+1${CALLED_CODES[random(CALLED_CODES.length)]}${subscriber()},${seconds}\n`;
  };

  const file = openSync(path, "w");
  let [text, line] = ["Call ID,Start,Calling Number,Called Number,Seconds\n", ""];
  for (let index = 1; index <= records; index++) {
    if (index % REPEAT_EVERY === 0) facts.repeated++;
    else line = call(index);
    text += line;
    if (index % LINES_IN_WRITE !== 0 && index < records) continue;
    writeSync(file, text);
    text = "";
  }
  closeSync(file);
  return facts;
}

/** The peer's work in DuckDB: drop the repeats, then total the answered calls by month and pair of area codes. */
export function duckDbQuery({ path }: CallFile): string {
  return `
    SELECT strftime(CAST("Start" AS TIMESTAMP), '%Y-%m') AS month,
           left("Calling Number", 3) AS calling, substr("Called Number", 3, 3) AS called,
           count(*) AS calls, sum(CAST("Seconds" AS INTEGER)) AS seconds
    FROM (SELECT DISTINCT * FROM read_csv('${path.replaceAll("'", "''")}', all_varchar = true))
    WHERE "Seconds" <> '0'
    GROUP BY ALL`;
}
