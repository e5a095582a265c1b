import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { CATALOG } from "../../src/catalog/embedded";
import { inspectOwnRates } from "../../src/catalog/read-own-rates";
import { readRates } from "../../src/library/rates";
import { drawnPdf, printedPdf } from "../support/pdf";

const FILER = { carrier: "Invented", state: "NE" };
const read = (text, filer = FILER) => readRates({ name: "t.txt", contents: Buffer.from(text) }, filer);
/** Element, traffic, From, To and Rate. */
const brief = ({ ownRates }) =>
  ownRates.slice(1).map((row) => [2, 3, 7, 8, 9].flatMap((at) => row[at] ?? []).join(" "));
const page = (lines, effective = "July 1, 2024") =>
  `Original Page 3\n\n2.1 Rates\n${lines}\n\nIssued: May 1, 2010    Effective: ${effective}\n`;

test("cites the section and the page, and says where a rate is that the tariff leaves out", async () => {
  const { ownRates, ratePages, changes } = await readRates(readFileSync(join(__dirname, "matrix.pdf")), FILER);
  expect([ratePages, changes]).toEqual([[2], null]);
  const [originating, , terminating] = ownRates.filter((row) => row[2] === "local switching");
  expect(originating).toEqual([
    "Invented",
    "NE",
    "local switching",
    "originating",
    null,
    null,
    null,
    "2023-07-01",
    null,
    "0.011420",
    "Tariff No. 2 §5.2, Original Page 41",
    null,
  ]);
  expect(terminating.slice(9)).toEqual([null, originating[10], expect.stringContaining("Tariff F.C.C. No. 3")]);
});

test("gives a line that it did not understand a row and a note", async () => {
  const { ownRates } = await read(
    page("Local Switching    $0.01\nInformation Surcharge    $0.0002\nTandem Switching    see attachment B"),
  );
  expect(ownRates.slice(2).map((row) => [row[2], row[9], row[11]])).toEqual([
    [null, null, expect.stringContaining('"Information Surcharge $0.0002" names no element')],
    ["tandem switching", null, expect.stringContaining("see attachment B")],
  ]);
});

test("gives a row to a cell that a scan has garbled", async () => {
  const { ownRates } = await read(
    page("Local Switching     $0.010000\nTandem Switching    SO.OOZ1OO\nCommon Trunk Port   $0.001000"),
  );
  expect(ownRates.slice(1).map((row) => row[9] ?? row[11])).toEqual([
    "0.010000",
    expect.stringContaining("SO.OOZ1OO"),
    "0.001000",
  ]);
});

test("names a scanned page, and reads the others", async () => {
  const rates = [
    { text: "Local Switching", x: 40, y: 100 },
    { text: "$0.004000", x: 300, y: 100 },
  ];
  const report = await readRates(await drawnPdf(["scan", rates]), FILER);
  expect([report.ratePages, report.unreadPages.map(({ page }) => page)]).toEqual([[2], [1]]);
  expect(report.ownRates[1].slice(9)).toEqual([
    "0.004000",
    "The tariff, page 2 of the file",
    "The file shows no effective date.",
  ]);
});

test("takes no rate from a cancelled page, or one with two dates", async () => {
  const text = page("Local Switching    $0.01");
  expect(brief(await readRates(await printedPdf(text, { watermark: "CANCELLED" }), FILER))).toEqual([
    "local switching 2024-07-01",
  ]);
  expect(brief(await read(`${text}CANCELLED\nMarch 1, 2025`))).toEqual(["local switching 2024-07-01 2025-02-28 0.01"]);
  expect(
    brief(await readRates(await printedPdf(`${text}Issued: May 2, 2010    Effective: June 1, 2010\fThe end`), FILER)),
  ).toEqual(["local switching 2024-07-01"]);
});

test("reads a federal tariff's interstate rates under FCC, and a rate sheet's cells", async () => {
  const text = page("                  Interstate    Intrastate\nLocal Switching   $0.002        $0.009");
  expect(brief(await read(text, { ...FILER, state: "FCC" }))).toEqual([
    "local switching 2024-07-01 0.002",
    "local switching 2024-07-01",
  ]);
  const contents = Buffer.from("Element,Originating,Terminating\nTandem Switching,,0.0011\n");
  expect(brief(await readRates({ name: "contract.csv", contents }, FILER))).toEqual([
    "tandem switching terminating 0.0011",
  ]);
});

describe("for a carrier on file", () => {
  const TELIAX = { carrier: "Teliax, Inc.", state: "West Virginia" };
  // On file from 2022-08-02: originating local switching $0.002273, tandem switching $0.001684, the port $0.001581.
  const LINES =
    "Originating Non-8YY\n  Local Switching     $0.002500\n  Tandem Switching    $0.001684\n  Common Trunk Port   Note 1\n  Tandem Multiplexing $0.000100\nNote 1: See Tariff FCC No. 1.";

  test("lists what a newer filing changes", async () => {
    expect((await read(page(LINES), TELIAX)).changes).toEqual([
      {
        kind: "higher",
        text: "Local switching, originating: $0.002273 on file, and $0.002500 in this filing from 2024-07-01.",
      },
      {
        kind: "no figure",
        text: "Common trunk port, originating: $0.001581 on file, and no figure in this filing from 2024-07-01.",
      },
      {
        kind: "new",
        text: "Tandem multiplexing, originating: no rate on file, and $0.000100 in this filing from 2024-07-01.",
      },
    ]);
  });

  test("ends an older filing's rate where the catalog's starts", async () => {
    expect(brief(await read(page(LINES, "July 1, 2021"), TELIAX))[0]).toBe(
      "local switching originating 2021-07-01 2022-08-01 0.002500",
    );
  });
});

test("refuses a missing carrier, an unknown state and a damaged file by name", async () => {
  await expect(read("x", { carrier: " ", state: "NE" })).rejects.toThrow("carrier is missing");
  await expect(read("x", { carrier: "A", state: "Nebrasca" })).rejects.toThrow("Did you mean NE?");
  await expect(read("%PDF-1.4\nbroken")).rejects.toThrow("t.txt is a PDF that is damaged");
});

test("whatever lines a tariff loses or repeats, its table is valid and every rate is printed in it", async () => {
  const folder = join(__dirname, "tariffs");
  const tariffs = readdirSync(folder).map((name) =>
    readFileSync(join(folder, name), "utf8").split("=====")[0].split("\n"),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...tariffs),
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), { maxLength: 8 }),
      async (lines, edits) => {
        const edited = [...lines];
        for (const [from, to, isLost] of edits)
          edited.splice(to % edited.length, Number(isLost), ...(isLost ? [] : [lines[from % lines.length]]));
        const text = edited.join("\n");
        const { ownRates } = await read(text);
        expect(inspectOwnRates(CATALOG, ownRates).problems).toEqual([]);
        expect(
          ownRates.slice(1).filter((row) => row[9] !== null && !text.includes(String(row[9]).replace(/^0/, ""))),
        ).toEqual([]);
      },
    ),
    { numRuns: 150 },
  );
});
