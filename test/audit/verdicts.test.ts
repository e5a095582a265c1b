import fc from "fast-check";
import { CATALOG } from "../../src/catalog/embedded";
import { readOwnRates } from "../../src/catalog/read-own-rates";
import { ownRates, serial } from "../support/call";
import { check, checkLine, entry, invoice } from "../support/invoices";

const IDAHO = { State: "ID", Zone: "North" };
const DS1 = { Element: "entrance facility ds1", Traffic: null, Quantity: 1, Rate: 150, Amount: 150 };
const own = (...rows) => ({ ownRates: readOwnRates(CATALOG, ownRates(...rows)) });
const FEDERAL = own({ State: "FCC", Rate: 0.001 });

describe("the expected amount, in cents", () => {
  test.each([
    ["quantity × rate", {}, 22_730],
    ["a half cent rounds away from zero", { Quantity: 125_000 }, 28_413],
    ["a credit", { Quantity: -125_000, Amount: -284.13 }, -28_413],
    ["intrastate takes (1 − PIU)(1 − PVU)", { PIU: 50, PVU: 10 }, 10_229],
    ["fractions mean the same as points", { PIU: 0.5, PVU: 0.1 }, 10_229],
    ["interstate takes the PIU", { Jurisdiction: "Interstate", PIU: "40%", PVU: "10%" }, 4_000],
    ["VoIP takes (1 − PIU) × PVU", { Jurisdiction: "VoIP", PIU: "40%", PVU: "10%" }, 600],
    ["without factors the quantity is the share", { Jurisdiction: "Interstate" }, 10_000],
    ["miles round up, and the BIP applies", { ...IDAHO, Element: "TSF", Miles: 25.5, BIP: "50%" }, 2_990],
    ["a BIP of zero is 100%", { ...IDAHO, Element: "TSF", Miles: 26, BIP: 0 }, 5_980],
    ["the PVU leaves queries alone", { Carrier: "Citynet", Element: "8yy query", PIU: 50, PVU: 10 }, 15_445],
    ["a whole February is one month", { ...DS1, From: "2024-02-01", To: "2024-02-29" }, 15_000],
    ["part of a month is days over 30", { ...DS1, From: "2024-03-17" }, 7_500],
    ["a bill cycle is one month", { ...DS1, From: "2024-03-15", To: "2024-04-14" }, 15_000],
    ["a single date is a whole month", { ...DS1, From: "2024-03-17", To: null }, 15_000],
    ["the paper invoice is never prorated", { ...DS1, Element: "paper invoice", From: "2024-03-17" }, 1_500],
    ["the description may hold the traffic", { Element: "Intrastate Orig Local Switching", Traffic: null }, 22_730],
  ])("%s", async (_, line, expected) => {
    expect(await checkLine(line, FEDERAL)).toMatchObject({ expected });
  });
});

test.each([
  ["wrong rate", "overbilled", { Rate: 0.0025, Amount: 250 }, "$0.002273"],
  ["wrong rate", "overbilled", { Rate: 0.02273, Amount: 2273 }, "decimal point"],
  ["other zone", "overbilled", { ...IDAHO, Rate: 0.016918, Amount: 1691.8 }, "South"],
  [
    "other band",
    "overbilled",
    { ...IDAHO, Element: "transport termination", Miles: 22, Rate: 0.000551, Amount: 55.1 },
    "over 50",
  ],
  [
    "superseded rate",
    "overbilled",
    { Carrier: "Intrado", State: "CO", Element: "8yy query", Traffic: null, Rate: 0.0035, Amount: 350 },
    "2022-06-30",
  ],
  ["factor not applied", "overbilled", { PIU: 50, PVU: 10 }, "PIU and PVU"],
  ["factor not applied", "overbilled", { PIU: 50, PVU: 10, Amount: 113.65 }, "leaves out the PVU"],
  ["not prorated", "overbilled", { ...DS1, From: "2024-03-17" }, "one-month minimum"],
  ["arithmetic", "underbilled", { Amount: 227.29 }, "100,000 × $0.002273 is $227.30"],
])("the cause is %s (%#)", async (cause, verdict, line, mention) => {
  expect(await checkLine(line)).toMatchObject({ verdict, cause, reason: expect.stringContaining(mention) });
});

test("an element that the tariff does not price is owed nothing", async () => {
  const line = await checkLine({ Element: "CCL", Amount: 70 });
  expect(line).toMatchObject({ verdict: "not in tariff", expected: 0, variance: 7_000 });
});

test.each([
  ["a federal rate", { Traffic: "terminating" }, "FCC"],
  ["an interstate line", { Jurisdiction: "interstate" }, "FCC"],
  ["an individual case", { ...DS1, Carrier: "Clear Rate" }, "individual case"],
  ["a day before the page", { From: "2022-07-01", To: "2022-07-31" }, "no page on file"],
  ["a state that is not on file", { State: "OH" }, "on file for ID and WV"],
  ["a carrier that is not on file", { Carrier: "Example Telephone" }, "not on file"],
  [
    "a change of rate",
    { Carrier: "Intrado", State: "CO", Element: "8yy query", Traffic: null, From: "2023-06-15", To: "2023-07-14" },
    "2023-07-01",
  ],
  ["a bank's fee", { Carrier: "Clear Rate", Element: "returned check", Quantity: 1, Rate: 35, Amount: 35 }, "or more"],
  ["a cancellation", { Element: "cancellation", Quantity: 1 }, "CANCELLATION_CHARGE"],
])("%s is unverified, with no expected amount", async (_, line, mention) => {
  const reason = expect.stringContaining(mention);
  expect(await checkLine(line)).toMatchObject({ verdict: "unverified", expected: null, variance: null, reason });
});

test("the row that an unverified line asks for settles it once it has a rate", async () => {
  const line = { Traffic: "terminating", Amount: 70 };
  const row = [...(await checkLine(line)).ownRatesRow];
  const [header] = ownRates();
  const settled = () => checkLine(line, { ownRates: readOwnRates(CATALOG, [header, row]) });
  expect((await settled()).verdict).toBe("unverified");
  row[header.indexOf("Rate")] = 0.0007;
  expect(await settled()).toMatchObject({ verdict: "ok", source: expect.stringContaining("Your own rates") });
});

test.each([
  ["Quantity", { Quantity: "lots" }],
  ["Quantity", { Quantity: null }],
  ["Amount", { Amount: "#REF!" }],
  ["Element", { Element: "lokal zwitching" }],
  ["Traffic", { Traffic: null }],
  ["Carrier", { Carrier: "Telix" }],
  ["State", { State: "Vest Wirginia" }],
  ["From", { From: "2024-02-30" }],
  ["To", { To: "2024-02-01" }],
  ["PIU", { PIU: 140 }],
  ["Miles", { Element: "transport facility" }],
  ["Miles", { Element: "transport facility", Miles: 0 }],
  ["zone", { State: "ID" }],
])("an unreadable line names its column, %s (%#)", async (column, line) => {
  const reason = expect.stringContaining(column);
  expect(await checkLine(line)).toMatchObject({ verdict: "unreadable", expected: null, reason });
});

describe("flags stand beside the verdict", () => {
  test("only the later of two lines that are the same in every column is a possible duplicate", async () => {
    const { lines } = await check(invoice({}, { Rate: 0.0025 }, { Element: " local\u00a0switching" }));
    expect(lines.map(({ flags }) => flags)).toEqual([[], [], ["possible duplicate"]]);
    expect(lines[2]).toMatchObject({ verdict: "ok", duplicateOf: { row: 2 } });
  });

  test("a line can match its tariff and be above the federal cap, from the cap's first day", async () => {
    const query = { Carrier: "Citynet", Element: "8yy query", Traffic: null, Rate: 0.003089, Amount: 308.9, To: null };
    expect(await checkLine({ ...query, From: "2022-06-30" })).toMatchObject({ verdict: "ok", flags: [] });
    expect(await checkLine({ ...query, From: "2022-07-01" })).toMatchObject({ flags: ["above federal cap"] });
  });

  test("a line that shows no rate is held against the cap by its amount", async () => {
    const query = { Carrier: "Citynet", Element: "8yy query", Traffic: null, Rate: null };
    expect((await checkLine({ ...query, Amount: 308.9 })).flags).toEqual(["above federal cap"]);
    expect((await checkLine({ ...query, Amount: 20 })).flags).toEqual([]);
  });

  test("only Clear Rate limits back-billing", async () => {
    const late = { "Invoice Date": "2027-04-05" };
    expect((await checkLine({ ...late, Carrier: "Clear Rate" })).flags).toEqual(["back-billed"]);
    expect((await checkLine({ Carrier: "Clear Rate" })).flags).toEqual([]);
    expect((await checkLine(late)).flags).toEqual([]);
  });
});

test("each invoice has its tariff's deadline, or the reason that there is none", async () => {
  const { bills } = await check(invoice(IDAHO, {}));
  expect(bills).toMatchObject([
    { state: "ID", deadline: serial("2024-08-03") },
    { state: "WV", deadline: undefined, deadlineNote: expect.stringContaining("reasonable") },
  ]);
});

describe("totals, taxes and payments", () => {
  const charges = invoice({}, { Quantity: 200_000, Amount: 454.6 });

  test("are skipped, and a stated total is not billed twice", async () => {
    const rows = [...charges, entry("Subtotal", 681.9), entry("Sales tax", 10), [], entry("Total", 691.9)];
    const { lines, totals, totalMismatches } = await check(rows);
    expect(lines.map(({ verdict }) => verdict)).toEqual(["ok", "ok", ...Array(4).fill("skipped")]);
    expect([totals.billed, totals.skipped, totalMismatches]).toEqual([69_190, 1_000, []]);
  });

  test("a stated total that differs from the lines is a finding, above the header too", async () => {
    const mismatch = { stated: 70_000, sum: 68_190, difference: 1_810 };
    expect((await check([...charges, entry("TOTAL DUE", 700)])).totalMismatches).toMatchObject([
      { row: 4, ...mismatch },
    ]);
    expect((await check([["Amount due", 700], ...charges])).totalMismatches).toMatchObject([{ row: 1, ...mismatch }]);
  });

  test.each(["Total Access Bundle", "Tax recovery platform fee"])("%s is not hidden", async (label) => {
    expect((await check([...charges, entry(label, 12)])).lines[2].verdict).toBe("unreadable");
  });

  test("a late payment charge is not hidden", async () => {
    const { lines } = await check([...charges, entry("Late payment charge", 12)]);
    expect(lines[2]).toMatchObject({ kind: "late fee", verdict: "skipped", billed: 1_200 });
  });
});

test("no line is dropped, and the verdicts add up to the invoice, whatever the cells hold", async () => {
  const cell = fc.oneof(
    fc.constantFrom(null, "", 0, true, "#N/A", "Total", "Tax", "=1+1", "TSF"),
    fc.double(),
    fc.string(),
  );
  const line = fc.dictionary(fc.constantFrom(...invoice()[0].filter((name) => name !== "Amount")), cell, {
    maxKeys: 3,
  });
  const cents = fc.integer({ min: -1e7, max: 1e7 });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(line, cents), { maxLength: 8 }), async (pairs) => {
      const rows = invoice(...pairs.map(([changes, amount]) => ({ ...changes, Amount: amount / 100 })));
      const { lines, totals } = await check(rows, { decimalMark: "point", dateOrder: "mdy" });
      expect(lines.map(({ row }) => row)).toEqual(pairs.map((_, index) => index + 2));
      const charged = pairs.filter(
        (_, index) => !/total/i.test(lines[index].reason) || lines[index].verdict !== "skipped",
      );
      expect(totals.billed).toBe(charged.reduce((sum, [, amount]) => sum + amount, 0));
      const { expected, overbilled, underbilled, notInTariff, unverified, unreadable, skipped } = totals;
      expect(expected + overbilled - underbilled + notInTariff + unverified + unreadable + skipped).toBe(totals.billed);
    }),
  );
});
