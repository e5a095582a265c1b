import { readFileSync } from "node:fs";
import { bytesSource, readSheets } from "../../src/files/read";
import { downloadBy } from "../browser/bills-support";
import { openCalls, openInvoice, rowsOf } from "../browser/checks-support";
import { button, field, openTab, sees } from "../browser/pane-support";
import { useBrowser } from "../support/browser";

const { openWorkbook } = useBrowser();
const bytesOf = (path) => readFileSync(`../shared/${path}`);
const expectedFor = (name) =>
  String(bytesOf(`${name}.expected.jsonl`))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test.each(["plain", "as-saved"])(
  "every row of %s.csv gets its verdict, amount and flags through the pane",
  async (name) => {
    const book = await openWorkbook({ blank: true });
    await openInvoice(book, `${name}.csv`, bytesOf(`invoices/${name}.csv`));
    const report = await downloadBy(book, "Report file");
    const sheets = await readSheets(bytesSource(report.name, report.bytes));
    const { rows } = sheets.find((sheet) => sheet.name === "Checked lines");
    const header = rows.findIndex((row) => row.includes("Verdict"));
    const under = (heading, row) => row[rows[header].lastIndexOf(heading)];
    const found = rows.slice(header + 1).map((row, at) => ({
      row: header + at + 2,
      verdict: under("Verdict", row),
      flags: (under("Flags", row) || null)?.split(", ") ?? [],
      expected: under("Expected", row) ?? null,
    }));
    const expected = expectedFor(`invoices/${name}`).map((line) => ({
      ...line,
      expected: line.expected && Number(line.expected),
    }));
    expect(found.slice(0, expected.length)).toEqual(expected);
    // The expected rows end before a blank row and a total.
    expect(found.slice(expected.length).filter(({ verdict }) => verdict !== "skipped")).toEqual([]);
  },
);

test("the call records give their groups through the pane", async () => {
  const book = await openWorkbook({ blank: true });
  await openTab(book, "Calls");
  await field(book, "Billed state").selectOption("WV");
  await openCalls(book, "plain.csv", bytesOf("calls/plain.csv"));
  await button(book, /originating/).click();
  const expected = expectedFor("calls/plain");
  for (const { month, traffic, jurisdiction, calls, minutes } of expected) {
    const shown = await rowsOf(book, `Minutes, ${month}, ${traffic === "8yy" ? "toll-free" : traffic}`);
    expect(shown).toContainEqual([jurisdiction, String(calls), String(minutes)]);
  }
  await button(book, "Results sheet").click();
  await sees(book, "The results are on Call minutes");
  const rows = await book.values(`'Call minutes'!A6:F${6 + expected.length}`);
  expect(rows).toEqual([...expected.map(Object.values), Array(6).fill(null)]);
});
