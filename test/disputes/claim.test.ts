import { sectionsOf } from "../../src/disputes/claim";
import { paymentText } from "../../src/reports/summary";
import { serial } from "../support/call";
import { entry, invoice } from "../support/invoices";
import { claimOn, NORTH, OVER, review } from "../support/reviews";

const QUERIES = { Carrier: "Citynet", Element: "8yy query", Traffic: null, Rate: 0.003089, Amount: 308.9 };
/** Intrado's tandem switching is $0.005 a minute. */
const INTRADO = { Carrier: "Intrado", State: "CO", Element: "tandem switching", Rate: 0.006, Amount: 600 };
const kinds = ({ warnings }) => warnings.map(({ kind }) => kind);

test("each invoice has a claim, which is 0 on a correct one, and they add up to the amount to dispute", async () => {
  const { claims, toDispute } = await review(invoice(OVER, NORTH, { Carrier: "Clear Rate" }));
  expect(claims).toMatchObject([
    { bill: { carrier: "Teliax", state: "WV" }, total: 2_270 },
    { bill: { carrier: "Teliax", state: "ID" }, total: 7_840 },
    { bill: { carrier: "Clear Rate" }, total: 0, toPay: 22_730 },
  ]);
  expect(toDispute).toBe(10_110);
});

test.each([
  ["a charge that is not in the tariff, whole", [{ Element: "CCL", Rate: 0.0007, Amount: 70 }], { tariff: 7_000 }],
  ["a cap apart from the tariff", [QUERIES], { "federal cap": 28_890 }],
  ["an error above a cap", [{ ...QUERIES, Rate: 0.004, Amount: 400 }], { tariff: 9_110, "federal cap": 28_890 }],
  ["a duplicate of an error", [OVER, OVER], { tariff: 4_540, duplicate: 22_730 }],
  ["back-billing", [{ Carrier: "Clear Rate", "Invoice Date": "2027-04-05" }], { "back-billing": 22_730 }],
])("no dollar is claimed twice: %s", async (_, lines, expected) => {
  const sections = sectionsOf((await claimOn(invoice(...lines))).findings);
  expect(Object.fromEntries(sections.map(({ ground, total }) => [ground, total]))).toEqual(expected);
});

test("an unreadable or underbilled line is neither claimed nor netted off", async () => {
  expect((await claimOn(invoice(OVER, { Quantity: "?" }, { Quantity: 200_000, Amount: 400 }))).total).toBe(2_270);
});

test("a finding that is left out, or is under the minimum, is in no total", async () => {
  const rows = invoice(OVER, { ...OVER, Quantity: 1_000, Amount: 2.5 });
  const [large, small] = (await claimOn(rows)).findings;
  expect([large.amount, small.amount]).toEqual([2_270, 23]);
  expect(await claimOn(rows, { leftOut: [large.key] })).toMatchObject({ total: 23, leftOut: [{ amount: 2_270 }] });
  expect(await claimOn(rows, { minimum: 24 })).toMatchObject({ total: 2_270, leftOut: [{ amount: 23 }] });
  expect((await claimOn(rows, { minimum: 23 })).total).toBe(2_293);
});

describe("what to pay", () => {
  test("is the new charges with their taxes, less what may be withheld", async () => {
    const rows = [...invoice(OVER), entry("State tax", 10), entry("Previous balance", 900), entry("Payment", -900)];
    const claim = await claimOn(rows);
    expect(claim).toMatchObject({ billed: 26_000, mayWithhold: 2_270, toPay: 23_730 });
    expect(paymentText(claim)).toMatch(/^Pay \$237\.30.*You may withhold \$22\.70/);
  });

  test("is everything at Intrado, with a warning", async () => {
    const claim = await claimOn(invoice(INTRADO));
    expect(claim).toMatchObject({ total: 10_000, mayWithhold: 0, toPay: 60_000 });
    expect(kinds(claim)).toContain("pay in full");
  });

  test("is everything where no tariff on file allows withholding", async () => {
    const claim = await claimOn(invoice({ ...QUERIES, Carrier: "Example Tel" }));
    expect(claim).toMatchObject({ total: 28_890, mayWithhold: 0, toPay: 30_890 });
  });
});

test.each([
  ["2024-07-23", undefined],
  ["2024-07-24", "deadline near"],
  ["2024-08-03", "deadline near"],
  ["2024-08-04", "deadline passed"],
])("on %s, Idaho's 120 days from 2024-04-05 give the warning %s", async (day, kind) => {
  const claim = await claimOn(invoice(NORTH), { today: serial(day) });
  expect(kinds(claim).find((each) => each.startsWith("deadline"))).toBe(kind);
  expect(paymentText(claim).startsWith("Pay the full $1,500.00")).toBe(kind === "deadline passed");
});
