import { evaluate, findFunction } from "../../src/functions";
import { serial } from "../support/call";
import { chargesIn, read } from "./read";

const WV = { carrier: "Teliax", state: "WV", date: "2024-03-15" };
const HEADER = ["Description", "Miles", "Quantity", "Rate", "Amount"];
const LS = ["Orig Local Switching", "", 100_000, 0.002273, 227.3];
const CTP = ["Orig Common Trunk Port", "", 100_000, 0.001581, 158.1];
const labelled = (label, amount) => [label, "", "", "", amount];
const check = (rows, options = WV) => read({ "bill.xlsx": { Bill: rows } }, options);
const told = async (rows, key, options?) => chargesIn(await check(rows, options)).map(key);

describe("the bill's own heading", () => {
  test.each([
    [
      "a customer on file is not the carrier",
      [["Example Telephone Company"], ["Bill to:", "Teliax, Inc."]],
      "Example Telephone Company",
      "WV",
    ],
    ["an address gives no state", [["Citynet West Virginia, LLC"], ["Denver, CO 80202"]], "Citynet", "WV"],
    ["a carrier on file for one state gives it", [["Intrado Communications, LLC"]], "Intrado", "CO"],
    ["an office's code gives the state", [["Office EXMPIDAADS0"]], "Teliax", "ID"],
  ])("%s", async (_, heading, carrier, state) => {
    expect(await told([...heading, HEADER, LS], ({ service }) => service)).toMatchObject([{ carrier, state }]);
  });

  test("outranks the selection, with a note", async () => {
    const { notes } = await check([["Clear Rate Communications, Inc."], HEADER, LS]);
    expect(notes).toEqual([expect.stringMatching(/Clear Rate.*selected Teliax/)]);
  });

  test("what neither it nor the selection gives is named", async () => {
    expect((await check([["Teliax, Inc."], ["Usage for March 2024"], HEADER, LS], {} as never)).lacks).toEqual([
      "state",
    ]);
  });
});

describe("headings", () => {
  const places = (rows) => told([HEADER, ...rows], ({ service }) => service.jurisdiction);

  test("a period or another kind of charge does not end a jurisdiction for usage", async () => {
    const rows = [["Interstate Usage"], LS, ["Prior period 02/01/2024 - 02/29/2024"], CTP, ["Miscellaneous"], LS];
    expect(await places(rows)).toEqual(["interstate", "interstate", "interstate"]);
  });

  test("its total ends it, and a sentence starts none", async () => {
    const rows = [["Interstate"], LS, labelled("Total Interstate", 227.3), ["Interstate rates are on our site"], CTP];
    expect(await places(rows)).toEqual(["interstate", "intrastate"]);
  });

  test("a jurisdiction may stand only in the total under its lines", async () => {
    const rows = [LS, labelled("Total Interstate", 227.3), CTP, labelled("Total Intrastate", 158.1)];
    expect(await places(rows)).toEqual(["interstate", "intrastate"]);
  });

  test("equal lines are duplicates only under the same headings", async () => {
    const rows = [HEADER, ["Circuit ID: 101"], LS, ["Circuit ID: 102"], LS, LS];
    expect(await told(rows, ({ duplicateOf }) => duplicateOf?.row)).toEqual([undefined, undefined, 5]);
  });
});

test.each([
  // 2,000,000 minute-miles at Teliax WV's $0.000002.
  ["minute-miles", ["Orig Transport Facility", 20, 2_000_000, 0.000003, 6], 400],
  ["minutes, at a rate that holds the miles", ["Orig Transport Facility", 20, 100_000, 0.00004, 4], 400],
  ["a third of a month", ["Dedicated Trunk Port", "", 0.33, 300, 100], 10_000],
])("a quantity may be %s", async (_, line, expected) => {
  expect((await told([HEADER, LS, line], (each) => each.expected))[1]).toBe(expected);
});

test("a table with no header is read by its arithmetic", async () => {
  expect(
    await told(
      [LS, CTP].map((row) => [...row].reverse()),
      ({ verdict }) => verdict,
    ),
  ).toEqual(["ok", "ok"]);
});

test("credits, payments and late fees keep the invoice that they name", async () => {
  const others = [
    ["Dispute credit for invoice EX-301", "50.00 CR"],
    ["Payment 03/20/2024 re EX-300", "(90.00)"],
    ["Late payment charge, inv 4471", 3],
  ];
  const { lines } = await check([HEADER, LS, ...others.map(([label, amount]) => labelled(label, amount))]);
  expect(lines.slice(1)).toMatchObject([
    { kind: "adjustment", billed: -5_000, refersTo: "EX-301" },
    { kind: "payment", refersTo: "EX-300", date: serial("2024-03-20") },
    { kind: "late fee", billed: 300, refersTo: "4471" },
  ]);
});

test("missing dollars are counted, and the page on which they first show is named", async () => {
  const line = (text, ...figures) => text.padEnd(30) + figures.map((figure) => figure.padStart(12)).join("");
  const page = (office, total) =>
    [
      line("DESCRIPTION", "QUANTITY", "RATE", "AMOUNT"),
      `OFFICE ${office}`,
      line("ORIG LOCAL SWITCHING", "100,000", ".0022730", "227.30"),
      line("ORIG TANDEM SWITCHING", "100,000", ".0016840", "168.40"),
      line(`TOTAL FOR ${office}`, "", "", total),
    ].join("\n");
  const text = `${page("EXMPWVAADS0", "395.70")}\n\f${page("EXMPWVABDS0", "495.70")}\n${line("TOTAL CURRENT CHARGES", "", "", "891.40")}`;
  expect((await read({ "bill.txt": text }, WV)).proofs).toMatchObject([
    { stated: 89_140, read: 79_140, missing: 10_000, text: expect.stringContaining("page 2 (row 5)") },
  ]);
});

describe("several files", () => {
  const invoice = (number, ...lines) => ({ Bill: [["Invoice Number", number], HEADER, ...lines] });
  const billed = async (files) => chargesIn(await read(files, WV)).map(({ billed }) => billed);

  test("an invoice that was sent twice counts once, and one in two parts counts whole", async () => {
    expect(await billed({ a: invoice("A1", LS, CTP), b: invoice("A1", CTP, LS) })).toEqual([22_730, 15_810]);
    expect(await billed({ a: invoice("A1", LS), b: invoice("A1", CTP) })).toEqual([22_730, 15_810]);
    expect(await billed({ a: invoice("A1", LS), b: invoice("A2", LS) })).toEqual([22_730, 22_730]);
  });

  test("one that holds no bill does not stop the others", async () => {
    const { failures, proofs } = await read({ a: { Notes: [["Call the carrier"]] }, b: invoice("A1", LS) }, WV);
    expect([failures.map(({ file }) => file), proofs.length]).toEqual([["a"], 1]);
  });
});

test("in a cell, a row of several charges gets their sums and the gravest verdict", async () => {
  const rows = [
    ["Direction", "Minutes", "LS Rate", "LS Amount", "CTP Rate", "CTP Amount"],
    ["Intrastate usage", "", "", "", "", ""],
    ["Orig", 100_000, 0.002273, 227.3, 0.002, 200],
  ];
  const result = await evaluate(findFunction("CHECK_INVOICE"), [rows, "Teliax", "WV", "2024-03-15"]);
  expect(result.map((row) => row.slice(0, 4))).toEqual([
    ["Verdict", "Tariff rate", "Expected", "Variance"],
    ["skipped", "", "", ""],
    ["overbilled", "", 385.4, 41.9],
  ]);
});
