import { countCalls } from "../../src/calls/count";
import { EMPTY_REGISTER, markSent, withCarrier } from "../../src/disputes/register";
import { changesIn } from "../../src/disputes/register/changes";
import { editRegister, markPaid } from "../../src/disputes/register/edits";
import { overviewOf } from "../../src/disputes/register/overview";
import { piuReportOf } from "../../src/disputes/register/piu";
import { seriesOf } from "../../src/disputes/register/series";
import { registerReport } from "../../src/reports/json/register";
import { noticeText } from "../../src/reports/notice/text";
import { piuLetter } from "../../src/reports/piu-letter";
import { APRIL, bill, CATALOG, checkAll, day, facility, MARCH, MAY, port, posting } from "./support";

const reportOn = (register, today) => registerReport(overviewOf(CATALOG, register, day(today)));

test("the overview adds up the disputes, and says what to send and pay", async () => {
  const { totals, toSend, toPay, changes } = reportOn((await checkAll([MARCH, APRIL])).register, "2024-05-10");
  expect(totals).toEqual({ claimed: "230.80", recovered: "50.00", open: "180.80", interest: "0.00", bills: 2 });
  expect(toSend).toMatchObject([{ invoice: "EX-401", amount: "158.10" }]);
  // $227.30 and $158.10, less the credit of $50.00.
  expect(toPay).toMatchObject([{ invoice: "EX-401", amount: "335.40", withheld: "158.10", due: "2024-06-04" }]);
  expect(changes.map(({ kind }) => kind)).toEqual(["rate"]);
});

test("a bill that is marked as paid leaves the list, and returns with a dispute that is lost", async () => {
  const { register } = await checkAll([MARCH]);
  const paid = markPaid(register, overviewOf(CATALOG, register, day("2024-04-20")).toPay[0], day("2024-04-20"));
  expect(reportOn(paid, "2024-04-21").toPay).toEqual([]);
  const lost = { ...paid, disputes: paid.disputes.map((row) => ({ ...row, status: "denied" })) };
  expect(reportOn(lost, "2024-04-21").toPay).toMatchObject([{ amount: "72.70" }]);
});

test("nothing is withheld from Intrado, nor after a deadline that was missed", async () => {
  const twice = (heading) =>
    checkAll([bill(3, [facility(3, { Circuit: "T1" }), facility(3, { Circuit: "T1" })], heading)]);
  expect(reportOn((await twice({ Carrier: "Intrado", State: "CO" })).register, "2024-04-20").toPay).toMatchObject([
    { amount: "300.00", withheld: "0.00" },
  ]);
  const { register } = await twice({ Carrier: "Clear Rate" });
  const sent = markSent(register, register.disputes[0], day("2024-05-01"));
  // Sixty days from 5 April end on 4 June.
  const amounts = [
    reportOn(register, "2024-06-04"),
    reportOn(register, "2024-06-05"),
    reportOn(sent, "2024-06-05"),
  ].map(({ toPay }) => toPay[0].amount);
  expect(amounts).toEqual(["150.00", "300.00", "150.00"]);
});

test.each([
  ["Teliax", "WV", undefined, "2024-04-15", "2024-04-15"],
  ["Teliax", "WV", undefined, "2024-04-16", "2024-07-15"],
  ["Intrado", "CO", "2024-01-03", "2024-01-05", "2024-04-15"],
  ["Intrado", "CO", "2024-10-03", "2024-12-31", "2025-01-15"],
  ["Clear Rate", "WV", "2023-02-10", "2024-04-15", "2024-02-10"],
  ["Citynet", "WV", undefined, "2024-04-15", null],
] as const)("the PIU report to %s %s, last sent %s, is on %s due %s", (carrier, state, last, today, due) => {
  const register = withCarrier(EMPTY_REGISTER, { carrier, state }, { piuReported: last && day(last) });
  expect(reportOn(register, today).reports.find(({ factor }) => factor === "PIU")?.due).toBe(due);
});

test("a dispute is marked as sent and a credit is placed without a new check", async () => {
  const { register } = await checkAll([bill(4, [port(4), posting("Billing adjustment", -20)]), MARCH]);
  const [{ id, choices }] = reportOn(register, "2024-05-10").questions;
  const edit = (edits) => editRegister(CATALOG, register, edits, day("2024-05-10"));
  expect(choices).toEqual(["EX-301", "accept"]);
  expect(edit({ sent: { "teliax ex-301": day("2024-04-12") } }).disputes[0]).toMatchObject({
    sent: day("2024-04-12"),
    status: "sent",
  });
  expect(edit({ answers: { [id]: "ex301" } }).disputes[0].credited).toBe(2_000);
  expect(() => edit({ answers: { [id]: "EX-999" } })).toThrow(/takes EX-301 or accept/);
  expect(() => edit({ sent: { "EX-401": 45_400 } })).toThrow(/no dispute on the invoice "EX-401"/);
  expect(() => edit({ forget: ["x"] })).toThrow(/remembers no answer/);
});

test("a carrier's chart has its bills, and each thing that changed", async () => {
  const [{ invoices }] = overviewOf(
    CATALOG,
    (await checkAll([MARCH, APRIL, MAY])).register,
    day("2024-06-20"),
  ).carriers;
  const series = seriesOf(invoices, changesIn(invoices)).map(({ label, points }) => [
    label,
    points.map(({ text, isChange }) => text + (isChange ? "!" : "")),
  ]);
  expect(series).toEqual([
    ["Amount billed", ["$458.10", "$493.50!", "$1,317.36!"]],
    ["Quantity: Local switching (originating, intrastate), EXMPWVAADS0", ["100,000", "100,000", "520,000!"]],
    ["Rate: Local switching (originating, intrastate), EXMPWVAADS0", ["$0.003", "$0.002273!", "$0.002273"]],
  ]);
});

describe("the PIU report", () => {
  const [WV, NY, FREE] = ["3045550100", "2125550100", "8005550100"];
  const totalsOf = (...calls) =>
    countCalls(
      [
        ["Start", "Calling Number", "Called Number", "Seconds"],
        ...calls.map(([date, to, minutes]) => [`${date} 12:00:00`, "3045550199", to, minutes * 60]),
      ],
      { state: "WV", direction: "originating" },
    );
  const CALLS = [
    ["2023-12-20", NY, 90],
    ["2024-01-10", NY, 20],
    ["2024-03-10", WV, 10],
    ["2024-03-11", FREE, 50],
    ["2024-04-08", WV, 90],
  ];

  test("covers the last whole quarter, in whole numbers, without toll-free calls", async () => {
    const report = piuReportOf(CATALOG, "teliax", await totalsOf(...CALLS), day("2024-04-10"));
    expect(report.figures).toEqual([{ direction: "originating", piu: 67, interstate: 20, intrastate: 10, unknown: 0 }]);
    expect(report.warnings[0]).toMatch(/no calls in 2024-02/);
    const letter = noticeText(piuLetter(report, { account: "A-1" }, day("2024-04-10")));
    for (const part of ["Teliax WV §2.17.3", "2024-01-01 to 2024-03-31", "67%", "A-1", "[Your company]"])
      expect(letter).toContain(part);
    expect(letter).not.toContain("2024-02");
  });

  test("covers up to a year for a carrier that wants it yearly", async () => {
    // 110 of 210 minutes.
    expect(piuReportOf(CATALOG, "Clear Rate", await totalsOf(...CALLS), day("2024-05-10"))).toMatchObject({
      from: day("2023-12-01"),
      to: day("2024-04-30"),
      figures: [{ piu: 52 }],
    });
  });

  test("is refused where no call has a jurisdiction", async () => {
    const totals = await totalsOf(["2024-03-11", FREE, 50]);
    expect(() => piuReportOf(CATALOG, "Teliax", totals, day("2024-04-10"))).toThrow(/give no PIU/);
  });
});
