import { expectedBills } from "../../src/audit/usage/expected-bill";
import { usageByMonth } from "../../src/calls/factors";
import { CATALOG } from "../../src/catalog/embedded";
import { Decimal } from "../../src/values/decimal";
import { INTERSTATE, INTRASTATE, marchOf, TOLL_FREE, UNIDENTIFIED } from "../support/call-records";

const billsOf = (totals, service) =>
  expectedBills({ catalog: CATALOG }, totals, { route: "direct", miles: 1, ...service });
const linesOf = ({ bill }, element) =>
  bill.lines
    .filter((line) => line.element === element)
    .map((line) => [line.jurisdiction, Number(line.quantity), line.amount]);

test("the PIU leaves out unidentified calls, and queries count unanswered ones", async () => {
  const totals = await marchOf([
    [INTRASTATE, 60],
    [INTERSTATE, 15],
    ["3045550100,4165550101", 5],
    [UNIDENTIFIED, 20],
    [TOLL_FREE, 1],
    [TOLL_FREE, 0],
  ]);
  const [tollFree, originating] = usageByMonth(totals.usage, "talk");
  expect([originating.minutes, Number(originating.piu), Number(originating.unidentified)]).toEqual([3_000, 0.25, 0.2]);
  expect(tollFree).toMatchObject({ month: "2024-03", traffic: "8yy", attempts: 60, minutes: 30, piu: null });
});

test("call detail places what it can, and the PIU divides the rest", async () => {
  const totals = await marchOf([
    [INTRASTATE, 1_000],
    [INTERSTATE, 500],
    [UNIDENTIFIED, 100],
  ]);
  const [month] = billsOf(totals, { carrier: "Teliax", piu: new Decimal("0.4") });
  // 30,000 + 60% of 3,000, at $0.002273, is $72.2814.
  expect(linesOf(month, "local switching")).toEqual([
    ["intrastate", 31_800, 7_228],
    ["interstate", 16_200, undefined],
  ]);
  expect(month.bill.caveats[0]).toContain("3,000 of the minutes, so your PIU of 40%");
});

test("a tariff with no default PIU needs one only for unplaced minutes", async () => {
  const [placed] = billsOf(await marchOf([[INTRASTATE, 1_000]]), { carrier: "Citynet" });
  expect(linesOf(placed, "local switching")).toEqual([["intrastate", 30_000, 6_819]]);
  const [unplaced] = billsOf(await marchOf([[UNIDENTIFIED, 1]]), { carrier: "Citynet" });
  expect(unplaced.bill).toMatchObject({ code: "#N/A", message: expect.stringContaining("Give your reported PIU") });
});

test("Clear Rate counts from seizure, and bills each toll-free attempt a query", async () => {
  const [month] = billsOf(
    await marchOf([
      [TOLL_FREE, 9, 1],
      [TOLL_FREE, 0, 1],
    ]),
    { carrier: "Clear Rate", piu: new Decimal(0) },
  );
  expect(month).toMatchObject({ measure: "seizure", minutes: 330, lowerBound: false });
  // 60 × $0.003089 is $0.18534.
  expect(linesOf(month, "8yy query")).toEqual([["intrastate", 60, 19]]);
});

test("Clear Rate's own example: of 40% unidentified, 30% is intrastate", async () => {
  const totals = await marchOf(
    [
      [INTERSTATE, 60],
      [UNIDENTIFIED, 40],
    ],
    { direction: "terminating" },
  );
  const [month] = billsOf(totals, { carrier: "Clear Rate", piu: new Decimal(1) });
  const { floor, unidentified, excess, source } = month.floor;
  expect([floor, unidentified, excess].map(Number)).toEqual([0.1, 0.4, 0.3]);
  expect(source).toContain("§2.9.2.C.4");
  expect(linesOf(month, "local switching").map(([, minutes]) => minutes)).toEqual([900, 2_100]);
  expect(month.bill.caveats).toContainEqual(expect.stringContaining("lower bound"));
  expect(billsOf(totals, { carrier: "Teliax" })[0].floor).toBeUndefined();
});
