import fc from "fast-check";
import { printedPdf, tablePdf } from "../support/pdf";
import { cellsOf, failureOf, fileOf, filled, TABLE } from "./support";

/** Text at the left of its column, and every other column at the right. */
function printed(rows: string[][], gutter: number): string {
  const table = rows.filter(({ length }) => length > 1);
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  const padded = (cell, column) => (column ? cell.padStart(widths[column] + gutter) : cell.padEnd(widths[0]));
  return rows.map((row) => row.map(padded).join("").trimEnd()).join("\n");
}

test("a page is a sheet and a line is a row, with the place of each cell", async () => {
  const { format, sheets } = await fileOf(`\f${printed(TABLE, 3)}\r\n\f\nTotal due     12.00-\n\f`);
  expect([format, sheets.map(({ name, page }) => [name, page])]).toEqual([
    "printed",
    [
      ["Page 1", 1],
      ["Page 2", 2],
    ],
  ]);
  expect(sheets.map(({ rows }) => rows)).toEqual([TABLE, [[], ["Total due", "12.00-"]]]);
  // The second line, from its 15th character to its 20th.
  expect(sheets[1].layout.rows[1]).toMatchObject({
    top: 12,
    bottom: 24,
    cells: [{ left: 0 }, { left: 84, right: 120 }],
  });
});

test.each([
  [
    "a cell that fills its column",
    ["Port         1,000  0.0100   10.00", "Query        2,000  0.0100   20.00", "Tandem 100,000,000 10.0100 9999.00"],
    ["Tandem", "100,000,000", "10.0100", "9999.00"],
  ],
  ["a date", ["Port      1.00", "Query     2.00", "BILL DATE APR  5 24    3.00"], ["BILL DATE APR 5 24", "3.00"]],
  ["a credit mark", ["Port      1.00", "Query     2.00", "Credit    3.00 CR"], ["Credit", "3.00 CR"]],
  ["dollar signs", ["Port   $  1.00", "Query  $  2.00", "Both   $ 10.00 $ 20.00"], ["Both", "$10.00", "$20.00"]],
  ["leaders", ["Port........1.00", "Query . . . . . 2.00", "Switching........0007"], ["Switching", ".0007"]],
  [
    "a rule under each column",
    ["A     B   C", "----- --- ----", "a     b   c", "Boise ORG Port"],
    ["Boise", "ORG", "Port"],
  ],
  [
    "tabs that pad",
    ["Port\t\t\t1\t1.00", "Local switching\t\t2\t2.00", "Tandem switching charge\t3\t3.00"],
    ["Tandem switching charge", "3", "3.00"],
  ],
  ["a box drawn in characters", ["\fBill", "Usage", "Office", "|Port  |1.00|", "|Query |2.00|"], ["Query", "2.00"]],
])("%s", async (_, lines, last) => {
  expect((await cellsOf(lines.join("\n"))).at(-1)).toEqual(last);
});

test("a mainframe's first column steers the printer, and is no text", async () => {
  const { sheets } = await fileOf(
    ["1BILL    PAGE 1", "0Port      1.00", "+Port      1.00", "1BILL    PAGE 2", " Query     2.00"].join("\n"),
  );
  expect(sheets.map(({ rows }) => rows[1])).toEqual([
    ["Port", "1.00"],
    ["Query", "2.00"],
  ]);
  expect(sheets[0].rows).toHaveLength(2);
});

test("prose keeps its commas, and a table in it keeps an empty field's place", async () => {
  const prose = Array.from(
    { length: 12 },
    (_, at) => `The Company will${", on request".repeat(at % 4)}, furnish the service and bill for it.`,
  );
  const [{ rows }] = (await fileOf([...prose, "\tNorth\tSouth", "Per minute\t\t0.02"].join("\n"))).sheets;
  expect([rows[0], ...rows.slice(12)]).toEqual([[prose[0]], ["", "North", "South"], ["Per minute", "", "0.02"]]);
});

test.each([
  ["padded fields", "Element   ,Quantity  ,Amount\nPort      ,100       ,1.00\nQuery     ,200       ,2.00"],
  ["spaces after commas", "Element,   Quantity,   Amount\nPort,   100,   1.00\nQuery,   200,   2.00"],
  ["gaps inside fields", 'Element,Amount\n"Port   north",1.00\n"Query   south",2.00\n"Port   east",3.00'],
  ["unquoted gaps inside fields", "Element,Amount\nPort  north,1.00\nQuery  south,2.00\nPort  east,3.00"],
  ["spaced titles", "Example Co.    Page 1\nInvoice    17\nElement;Quantity;Amount\nPort;1;1,00\nQuery;2;2,00"],
  ["tabs with empty fields", "Element\tMiles\tAmount\nPort\t\t1.00\nQuery\t\t2.00\nLocal switching\t\t3.00"],
  ["a form feed", "Element,Amount\nPort,1.00\n\fElement,Amount\nQuery,2.00"],
  ["numbers of three digits", "1,234,567\n2,345,678\n3,456,789"],
  [
    "long descriptions",
    `Element,Amount\n${"Local switching for each minute of use at the end office,1.00\n".repeat(20)}`,
  ],
])("delimited text with %s is not taken for print", async (_, text) => {
  expect((await fileOf(text)).format).toBe("delimited");
});

test("too many pages are refused", async () => {
  expect((await failureOf("Port   1.00\n\f".repeat(10_001))).message).toMatch(/more than 10,000 pages/);
});

describe("any table reads back as it was set", () => {
  const words = fc.constantFrom(
    "Local",
    "Switching",
    "DS1",
    "8YY",
    "Port,",
    "per",
    "mile",
    "Facility",
    "Billing",
    "(orig)",
  );
  const label = fc.array(words, { minLength: 1, maxLength: 4 }).map((each) => `Item ${each.join(" ")}`);
  const count = fc.integer({ min: 1, max: 99_999_999 }).map((value) => value.toLocaleString("en-US"));
  const money = fc
    .tuple(count, fc.constantFrom("#.10", "$#.25", "(#.00)", "#.11CR", "#.99-"))
    .map(([n, form]) => form.replace("#", n));
  const row = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(label, fc.option(count, { nil: "" }), money) },
    fc.tuple(label),
  );
  const table = fc
    .array(row, { maxLength: 12 })
    .map((rows) => [["Description", "Quantity", "Amount"], ...rows, ["Port", "1", "1.00"], ["Total", "2", "2.00"]]);
  const drawing = fc.record({
    rotate: fc.constantFrom(0, 90, 180, 270),
    unmarked: fc.boolean(),
    overprint: fc.boolean(),
    glyphByGlyph: fc.boolean(),
    backwards: fc.boolean(),
    size: fc.integer({ min: 7, max: 11 }),
  });

  test("as printed text", () =>
    fc.assert(
      fc.asyncProperty(table, fc.integer({ min: 2, max: 9 }), async (rows, gutter) => {
        expect((await fileOf(printed(rows, gutter))).sheets[0].rows).toEqual(rows);
      }),
    ));

  test("as that text in a PDF", () =>
    fc.assert(
      fc.asyncProperty(table, drawing, async (rows, options) => {
        expect(await cellsOf(printedPdf(printed(rows, 2), options))).toEqual(filled(rows));
      }),
      { numRuns: 25 },
    ));

  test("as a typeset PDF", () => {
    const font = fc.constantFrom("Helvetica", "HelveticaBold", "TimesRoman", "TimesRomanItalic");
    return fc.assert(
      fc.asyncProperty(table, drawing, font, fc.integer({ min: 7, max: 30 }), async (rows, options, font, gutter) => {
        expect((await fileOf(tablePdf([rows], { ...options, font, gutter }))).sheets[0].rows).toEqual(rows);
      }),
      { numRuns: 40 },
    );
  });
});
