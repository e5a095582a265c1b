// The comparison as the audit runs it, on bills from several files.
import { CATALOG } from "../../src/catalog/embedded";
import { checkBills, reviewCheck } from "../../src/review/review";
import { dayOf } from "../../src/values/calendar";
import { INTRASTATE, marchOf } from "../support/call-records";

const HEADER = [
  "Carrier",
  "State",
  "Invoice",
  "Invoice date",
  "From",
  "To",
  "Element",
  "Traffic",
  "Quantity",
  "Amount",
];

/** An invented bill of Teliax WV, whose local switching is $0.002273 a minute. */
function bill(number, date, minutes, amount, to = "2024-03-30") {
  const line = ["Teliax", "WV", number, date, "2024-03-01", to, "local switching", "originating", minutes, amount];
  return { name: `${number}.csv`, sheets: [{ name: "", hidden: false, rows: [HEADER, line] }] };
}

async function reviewOf(files, answers = {}) {
  // 30,000 minutes, which cost $68.19.
  const calls = { totals: await marchOf([[INTRASTATE, 1_000]]) };
  const check = await checkBills(CATALOG, files, {});
  return reviewCheck({ catalog: CATALOG }, check, { today: dayOf(2024, 4, 15), calls, answers });
}

const claimed = ({ findings }) => findings.map(({ bill, ground, amount }) => `${bill.number} ${ground} ${amount}`);

test("two invoices share the calls, though their lines share a row number, and the later bears the excess", async () => {
  const review = await reviewOf([bill("B", "2024-04-05", 15_000, 34.1), bill("A", "2024-04-01", 25_000, 56.83)]);
  // Together they bill 40,000 minutes for $90.93, of which a quarter is too much.
  expect(claimed(review)).toEqual(["B call records 2273"]);
  expect(review.usage).toMatchObject({ claim: 2_273, findings: [{ status: "inflated" }] });
});

test("a wrong rate and too many minutes claim no dollar twice", async () => {
  const review = await reviewOf([bill("A", "2024-04-01", 40_000, 100)]);
  expect(review.findings.reduce((cents, { amount }) => cents + amount, 0)).toBe(10_000 - 6_819);
});

test("an empty day is asked about, and claimed on the answer", async () => {
  const files = [bill("A", "2024-04-01", 40_000, 90.92, "2024-03-31")];
  const { findings, questions } = await reviewOf(files);
  expect([findings, questions]).toMatchObject([[], [{ amount: 2_273 }]]);
  expect(claimed(await reviewOf(files, { [questions[0].id]: "claim" }))).toEqual(["A call records 2273"]);
});

test("records of part of the period give a warning, and nothing to claim or ask", async () => {
  expect(await reviewOf([bill("A", "2024-04-01", 80_000, 181.84, "2024-04-30")])).toMatchObject({
    findings: [],
    questions: [],
    warnings: expect.arrayContaining([expect.objectContaining({ kind: "call records" })]),
  });
});
