import { readFileSync } from "node:fs";
import fc from "fast-check";
import { DateReader } from "../../src/calls/fields/date-reader";
import { parseDuration } from "../../src/calls/fields/durations";
import { locate } from "../../src/calls/fields/phone-numbers";
import { parseStamp } from "../../src/calls/fields/stamps";
import { readLabel } from "../../src/bills/fields/labels";
import { checkInvoice, countCalls, RatebookError } from "../../src";
import { bytesSource, readSheets } from "../../src/files/read";
import { findCalls } from "../../src/taskpane/formulas/parse";
import { parseReference } from "../../src/workbook/areas";
import { readDay } from "../../src/values/dates";
import { attempt } from "../../src/values/errors";
import { readNumber } from "../../src/values/numbers";
import { readPercent } from "../../src/values/percent";

/** Pieces of real values, so that the parsers' later branches are reached too. */
// prettier-ignore
const PIECES = [
  "0", "1", "03", "15", "99", "2024", "3045550100", "1710500000", "-", "+", "/", ":", ".", ",", ";", " ", "$", "%", "(", ")", '"', "'", "!",
  "e", "E+09", "T", "Z", "pm", "EST", "UTC", "CR", "Mar", "m", "s", "sip:", "@", "Total", "tax", "A", "=TARIFF.CHARGE(", "[", "{", "\n", "\u00a0", "２",
];
const text = fc.oneof(fc.string({ unit: fc.constantFrom(...PIECES) }), fc.string({ unit: "binary" }));
const cell = fc.oneof({ weight: 4, arbitrary: text }, fc.double(), fc.integer(), fc.boolean(), fc.constant(null));
const RUNS = { numRuns: 2_000 };

test.each([
  ["a number", (value) => readNumber(value, "x").toNumber()],
  ["a percentage", (value) => readPercent(value, "x", "points").toNumber()],
  ["a date", (value) => readDay(value, "x")],
  ["a stamp", (value) => parseStamp(value, new DateReader(false))?.ms ?? 0],
  ["a duration", (value) => parseDuration(value, { msPerUnit: 1, decimalMark: undefined }) ?? 0],
  ["a telephone number", (value) => locate(value).length],
  ["a label", (value) => readLabel(value)?.kind.length ?? 0],
  ["a formula", (value) => findCalls(String(value)).length],
  ["a reference", (value) => parseReference(String(value), "Sheet")?.rows ?? 0],
])("any cell read as %s gives a finite figure or an explained refusal", (_, read) => {
  const isSound = (value) => {
    const answer = attempt(() => read(value));
    return answer instanceof RatebookError || Number.isFinite(answer);
  };
  fc.assert(fc.property(cell, isSound), RUNS);
});

test("text without quotes splits at every comma and line end", async () => {
  const row = fc.array(fc.string({ unit: fc.constantFrom("a", "é", " ", "7") }), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.array(row), async (rows) => {
      const table = [["A", "B", "C"], ...rows, ["x", "y", "z"]];
      const [sheet] = await readSheets(bytesSource("a.csv", Buffer.from(`sep=,\n${table.join("\n")}`)));
      expect(sheet.rows).toEqual(table);
    }),
  );
});

test.each([
  ["assets/samples/invoice.csv", async (file) => (await checkInvoice(file)).lines.length],
  ["test/fixtures/calls.csv", async (file) => (await countCalls(file, { state: "ID" })).records],
])("%s, damaged anywhere, gives a result or an explained refusal, and mostly a result", async (path, read) => {
  const original = readFileSync(path, "utf8");
  const whole = await read(Buffer.from(original));
  const damage = fc.tuple(fc.integer({ min: 0, max: original.length }), fc.nat(12), text);
  const numRuns = 300;
  let results = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 6 }), async (edits) => {
      const damaged = edits.reduce((file, [at, cut, put]) => file.slice(0, at) + put + file.slice(at + cut), original);
      const answer = await read(Buffer.from(damaged)).catch((error) => error);
      if (answer instanceof RatebookError) return;
      // An edit can join two lines, and can drop no others.
      expect(answer).toBeGreaterThanOrEqual(whole - edits.length);
      results++;
    }),
    { numRuns },
  );
  // Only damage to the header is a reason to refuse a whole file.
  expect(results).toBeGreaterThan(numRuns / 3);
});
