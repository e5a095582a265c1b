import { strFromU8, unzipSync } from "fflate";
import { writeXlsx } from "../../src/files/write";
import { PAINTS } from "../../src/files/write/paints";
import { billSheet } from "../../src/reports/bill-sheet";
import { summaryJson } from "../../src/reports/json/invoice";
import { draftNotice } from "../../src/reports/notice/draft";
import { largestFirst, MOST_LISTED } from "../../src/reports/ranking";
import { checkedLinesSheet, reportSheets } from "../../src/reports/report";
import { invoice } from "../support/invoices";
import { review } from "../support/reviews";

/** Citynet's own rate for a query, which is $288.90 above the federal ceiling, and a correct Citynet order. */
const QUERIES = { Carrier: "Citynet", Element: "8yy query", Traffic: null, Rate: 0.003089, Amount: 308.9 };
const ROWS = invoice(QUERIES, { ...QUERIES, Quantity: 0, Amount: 0 });

async function partsOf(sheet) {
  const parts = unzipSync(await writeXlsx([sheet]));
  const [cells, styles, book] = ["worksheets/sheet1", "styles", "workbook"].map((name) =>
    strFromU8(parts[`xl/${name}.xml`]),
  );
  const fills = [...styles.matchAll(/<fill>.*?<\/fill>/g)].map(([fill]) => /rgb="FF(\w+)"/.exec(fill)?.[1]);
  const formats = [...styles.split("<cellXfs")[1].matchAll(/fillId="(\d+)"/g)].map(([, id]) => fills[Number(id)]);
  const fillsIn = (row) =>
    [...cells.matchAll(new RegExp(`<c r="[A-Z]+${row}"(?: s="(\\d+)")?`, "g"))].map(
      ([, id]) => formats[Number(id ?? 0)],
    );
  return { cells, book, fillsIn };
}

test("the sheets, the JSON and the notice lead with one amount", async () => {
  const result = await review(ROWS);
  const [summary, , claim] = reportSheets(result);
  const firstCells = [summary, claim, billSheet(result, result.claims[0]).sheet].map(({ rows }) => [...rows][0][0]);
  for (const text of [...firstCells, draftNotice(result.claims[0]).subject]) expect(text).toContain("$288.90");
  expect(Object.entries(summaryJson(result))[0]).toEqual(["toDispute", "288.90"]);
});

test("a claimed row is coloured as claimed, though its verdict is ok", async () => {
  const result = await review(ROWS);
  expect(result.check.lines.map(({ verdict }) => verdict)).toEqual(["ok", "ok"]);
  const { fillsIn } = await partsOf(checkedLinesSheet(result));
  expect(new Set(fillsIn(2))).toEqual(new Set([PAINTS.bad.fill]));
  expect(new Set(fillsIn(3))).toEqual(new Set([undefined, PAINTS.good.fill]));
});

test("a bill's sheet has each line's amount and reason at its left, and keeps the bill's own cells", async () => {
  const result = await review(ROWS.map((row, at) => [...row, at === 0 ? "Memo" : `kept ${at}`]));
  const { sheet, rowOf } = billSheet(result, result.claims[0]);
  const row = [...sheet.rows][rowOf(result.check.lines[0])];
  expect(sheet.name).toBe("Citynet WV 2024-04-05");
  expect(row.slice(0, 5)).toEqual(["8yy query", 308.9, 288.9, expect.stringContaining("$0.0002"), "claimed"]);
  expect(row.at(-1)).toBe("kept 1");
  expect([...sheet.rows]).toHaveLength(sheet.rows.length);
});

test("a wide sheet prints on several pages across, under its header", async () => {
  const wide = await partsOf({ name: "Bill's", rows: [["a"]], columnWidths: Array(5).fill(100), frozenRows: 1 });
  expect(wide.cells).toContain('orientation="landscape" fitToWidth="3"');
  expect(wide.book).toContain("'Bill''s'!$1:$1");
  expect((await partsOf({ name: "Narrow", rows: [["a"]] })).cells).toContain('orientation="portrait" fitToWidth="1"');
});

test("of very many findings the largest are listed, in order", () => {
  const findings = Array.from({ length: 5 * MOST_LISTED }, (_, at) => ({ amount: (at * 7) % (5 * MOST_LISTED) }));
  const expected = Array.from({ length: MOST_LISTED }, (_, at) => 5 * MOST_LISTED - 1 - at);
  expect(largestFirst(findings).map(({ amount }) => amount)).toEqual(expected);
});
