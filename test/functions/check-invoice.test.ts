import { evaluate, findFunction } from "../../src/functions";
import { badInput, call, MARCH, ownRates, serial, table } from "../support/call";
import { entry, invoice } from "../support/invoices";

const BARE = [
  ["Element", "Traffic", "Quantity", "Amount"],
  ["LS", "orig", 100_000, 250],
];

test("one row spills for each row given, so that the results line up", async () => {
  const rows = await evaluate(findFunction("CHECK_INVOICE"), [[["Access bill"], [], ...invoice({}, { Amount: 230 })]]);
  expect(rows.map((row) => row.slice(0, 5))).toEqual([
    ["skipped", "", "", "", ""],
    ["skipped", "", "", "", ""],
    ["Verdict", "Tariff rate", "Expected", "Variance", "Flags"],
    ["ok", 0.002273, 227.3, 0, ""],
    ["overbilled", 0.002273, 227.3, 2.7, ""],
  ]);
});

test("carrier, state and date fall back on the arguments, and a line's own come first", () => {
  expect(table("CHECK_INVOICE", BARE, "Teliax", "WV", serial(MARCH))).toMatchObject([{ Variance: 22.7 }]);
  expect(table("CHECK_INVOICE", invoice({}), "Intrado", "CO", "2001-01-01")).toMatchObject([{ Verdict: "ok" }]);
  expect(table("CHECK_INVOICE", BARE, "Teliax", "WV")).toMatchObject([{ Verdict: "unreadable" }]);
});

test("blanks that arrive as 0 are blanks, and a row of them is a blank row", () => {
  const rows = invoice({}, { Element: "service order", Traffic: null, Quantity: 1, Rate: 25, Amount: 25 });
  const onDesktop = [...rows, rows[0].map(() => null)].map((row) => row.map((cell) => cell ?? 0));
  expect(table("CHECK_INVOICE", onDesktop).map(({ Verdict }) => Verdict)).toEqual(["ok", "ok", "skipped"]);
});

test("own rates settle a federal line", () => {
  const rates = ownRates({ State: "FCC", Rate: 0.0007 });
  const [line] = table("CHECK_INVOICE", invoice({ Traffic: "terminating" }), null, null, null, rates);
  expect(line).toMatchObject({ Verdict: "overbilled", Expected: 70, Flags: "above federal cap" });
});

test("a range without its header is refused", () => {
  expect(call("CHECK_INVOICE", BARE.slice(1))).toEqual(badInput("header row"));
});

test("subtotals that stand apart from their lines are held against each element's sum", () => {
  const lines = invoice({}, { Element: "CTP", Rate: 0.001581, Amount: 158.1 }, { Quantity: 200_000, Amount: 454.6 });
  const rows = [...lines, entry("Total local switching", 681.9), entry("Total common trunk port", 160)];
  expect(table("CHECK_INVOICE", rows).slice(3)).toMatchObject([
    { Reason: "A total. It agrees with the lines." },
    { Reason: expect.stringContaining("differs") },
  ]);
});
