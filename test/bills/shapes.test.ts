import fc from "fast-check";
import { serial } from "../support/call";
import { tablePdf } from "../support/pdf";
import { inventedBill, sumOf } from "./invented";
import { chargesIn, csv, read } from "./read";
import { laidOut, paged, printed, shape, TAX, wrapped } from "./shapes";

const ELSEWHERE = { carrier: "Intrado", state: "CO", date: "2021-01-15" };
const runs = (count) => ({ numRuns: count * Number(process.env.PROPERTY_RUNS ?? 1) });
const cellsOf = (rows) => rows.map(({ cells }) => cells);
const [first, second] = [inventedBill("EX24-0041"), inventedBill("EX24-0042")];

/** Every line, heading and total is read as it was made, whatever is selected. */
async function expectSame(files, bills) {
  const check = await read(files, ELSEWHERE);
  const told = ({ office, element, jurisdiction, billed, expected }, number) =>
    [number, office, element, jurisdiction, billed, expected].join();
  expect(
    chargesIn(check)
      .map(
        (line) =>
          told({ ...line, ...line.service }, line.invoice.number) + line.flags.filter((flag) => /dup/.test(flag)),
      )
      .sort(),
  ).toEqual(bills.flatMap(({ lines, number }) => lines.map((line) => told(line, number))).sort());
  expect(check.totalMismatches).toEqual([]);
  expect(check.proofs).toMatchObject(
    bills.map(({ carrier, state, number, account, lines }) => ({
      invoice: {
        ...{ carrier, state, number, account, date: serial("2024-04-05") },
        period: { from: serial("2024-03-01"), to: serial("2024-03-31") },
      },
      ...{ stated: sumOf(lines) + TAX, read: sumOf(lines) + TAX, missing: 0 },
    })),
  );
}

test("a bill gives the same findings in any nesting, wording and order of columns", async () => {
  await fc.assert(
    fc.asyncProperty(first, shape, (bill, shape) =>
      expectSame({ "bill.csv": csv(cellsOf(laidOut(bill, shape))) }, [bill]),
    ),
    runs(60),
  );
});

test("and stacked on another", async () => {
  await fc.assert(
    fc.asyncProperty(first, second, shape, shape, (upper, lower, ...shapes) => {
      const rows = [...cellsOf(laidOut(upper, shapes[0])), [], ...cellsOf(laidOut(lower, shapes[1]))];
      return expectSame({ "bills.xlsx": { Bills: rows } }, [upper, lower]);
    }),
    runs(25),
  );
});

test("and over the sheets of a workbook", async () => {
  await fc.assert(
    fc.asyncProperty(first, shape, (bill, shape) => {
      const rows = laidOut(bill, { ...shape, nesting: [...new Set(["office", ...shape.nesting])] });
      const sheets = [[]];
      for (const row of rows.filter(({ role }) => role !== "header")) {
        if (row.role === "heading" && row.depth === 0)
          sheets.push(cellsOf(rows.filter(({ role }) => role === "header")));
        sheets.at(-1).push(row.cells);
      }
      return expectSame({ "bill.xlsx": Object.fromEntries(sheets.map((each, at) => [`Sheet${at + 1}`, each])) }, [
        bill,
      ]);
    }),
    runs(25),
  );
});

const pageLength = fc.integer({ min: 12, max: 60 });

test("and as printed text, wherever its pages break and its descriptions wrap", async () => {
  const type = fc.record({ wrap: fc.constantFrom(80, 30, 22), indent: fc.nat(2), isHeaderLeft: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(first, shape, pageLength, type, (bill, shape, length, type) =>
      expectSame({ "bill.txt": printed(paged(laidOut(bill, shape), length), type) }, [bill]),
    ),
    runs(60),
  );
});

test("and as a PDF in any type, which counts once beside its own CSV", async () => {
  const type = fc.record({
    font: fc.constantFrom("Helvetica", "TimesRoman", "Courier"),
    verticalAlign: fc.constantFrom("top", "middle", "bottom"),
    gutter: fc.constantFrom(14, 30),
  });
  await fc.assert(
    fc.asyncProperty(first, shape, pageLength, type, fc.boolean(), async (bill, shape, length, type, isTwice) => {
      const rows = laidOut(bill, shape);
      const wrap = ({ role, cells }) => cells.map((cell) => (role === "line" ? wrapped(cell, 30).join("\n") : cell));
      const pdf = await tablePdf(
        paged(rows, length).map((page) => page.map(wrap)),
        { ...type, width: 2_200, height: 2_200 },
      );
      return expectSame({ "bill.pdf": pdf, ...(isTwice && { "bill.csv": csv(cellsOf(rows)) }) }, [bill]);
    }),
    runs(8),
  );
}, 60_000);
