import { reconciling } from "../../src/audit/usage/reconcile";
import { CATALOG } from "../../src/catalog/embedded";
import { dayOf } from "../../src/values/calendar";
import { Decimal } from "../../src/values/decimal";
import {
  HEADER,
  CALL,
  INTERSTATE,
  INTRASTATE,
  marchOf,
  TOLL_FREE,
  totalsOf,
  UNIDENTIFIED,
} from "../support/call-records";

const BILL = { number: "1" };
const decimal = (value) => (value === undefined ? undefined : new Decimal(value));

/** An invented line of Teliax WV local switching for March, worth 100 dollars unless it says otherwise. */
function line({ quantity, piu = undefined, pvu = undefined, worth = 10_000, ...rest }, index) {
  const usual = {
    carrier: "Teliax",
    state: "WV",
    element: "local switching",
    traffic: "originating",
    jurisdiction: "intrastate",
  };
  const period = { from: dayOf(2024, 3, 1), to: dayOf(2024, 3, 30) };
  const figures = { quantity: decimal(quantity), piu: decimal(piu), pvu: decimal(pvu), worth, undisputed: worth };
  return { bill: BILL, lines: [{ row: index + 2 }], ...usual, ...period, ...figures, ...rest };
}

function findingsOf(totals, lines, options = {}) {
  const work = reconciling(CATALOG, lines.map(line), totals, options);
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value.findings.map((finding) => {
    const { billed, measured, billedPiu, measuredPiu } = finding;
    return { ...finding, figures: [billed, measured, billedPiu, measuredPiu].map((value) => value && Number(value)) };
  });
}

// 30,000 minutes, 40% of them interstate.
const march = () =>
  marchOf([
    [INTRASTATE, 600],
    [INTERSTATE, 400],
  ]);

test("end offices add up, and the excess is priced", async () => {
  const lines = [
    { quantity: 25_000, piu: 0.4 },
    { quantity: 15_000, piu: 0.4 },
    { quantity: 1, element: "service order" },
  ];
  expect(findingsOf(await march(), lines)).toMatchObject([
    {
      ...{ status: "inflated", month: "2024-03", rows: [2, 3], figures: [40_000, 30_000, 0.4, 0.4], claim: 5_000 },
      reason:
        "40,000 originating minutes are billed for 2024-03-01 to 2024-03-30. The call records show 30,000, in talk time.",
    },
  ]);
});

test.each([
  [30_600, undefined, "agrees", 0],
  [30_601, undefined, "inflated", 196],
  [30_601, 0.05, "agrees", 0],
  [30_001, 0, "inflated", 0],
  [20_000, undefined, "below records", 0],
])("%d minutes with a tolerance of %s: %s", async (quantity, tolerance, status, claim) => {
  expect(findingsOf(await march(), [{ quantity, piu: 0.4 }], { tolerance: decimal(tolerance) })).toMatchObject([
    { status, claim },
  ]);
});

test("right minutes with too low a PIU", async () => {
  const [finding] = findingsOf(await march(), [{ quantity: 30_000, piu: 0.2 }]);
  // 24,000 are billed as intrastate, for 18,000.
  expect(finding).toMatchObject({ status: "wrong PIU", figures: [30_000, 30_000, 0.2, 0.4], claim: 2_500 });
  expect(finding.reason).toContain("The PIU billed is 20%, and call detail gives 40%.");
  expect(finding.caveats).toEqual([expect.stringContaining("federal tariff")]);
});

test("lines that each state the whole quantity count it once, and the interstate side is netted", async () => {
  const factors = { quantity: 30_000, piu: 0.2, pvu: 0.5 };
  const lines = [
    factors,
    { ...factors, jurisdiction: "voip", worth: 2_000 },
    { ...factors, jurisdiction: "interstate", worth: 1_000 },
  ];
  // A quarter of $120 comes off, and the interstate $10 doubles.
  expect(findingsOf(await march(), lines)).toMatchObject([
    { status: "wrong PIU", figures: [30_000, 30_000, 0.2, 0.4], claim: 2_000 },
  ]);
});

test("without factors the quantity is the intrastate share, and unplaced minutes favour the carrier", async () => {
  const totals = await marchOf([
    [INTRASTATE, 600],
    [INTERSTATE, 300],
    [UNIDENTIFIED, 100],
  ]);
  expect(findingsOf(totals, [{ quantity: 28_000 }])).toMatchObject([{ status: "inflated", claim: 2_500 }]);
  expect(Number(findingsOf(totals, [{ quantity: 28_000 }], { piu: decimal(0.5) })[0].measured)).toBe(19_500);
});

test("underbilling on the same lines is set against the claim", async () => {
  expect(findingsOf(await march(), [{ quantity: 36_000, undisputed: 6_000 }])).toMatchObject([{ claim: 1_000 }]);
});

test("a bill cycle takes its own days, and a single date its month", async () => {
  const cycle = { quantity: 6_000, from: dayOf(2024, 3, 11), to: dayOf(2024, 3, 20) };
  const dated = { quantity: 18_000, element: "common trunk port", from: dayOf(2024, 3, 15), to: dayOf(2024, 3, 15) };
  expect(findingsOf(await march(), [cycle, dated]).map(({ status }) => status)).toEqual(["agrees", "agrees"]);
});

test.each([[{ from: dayOf(2024, 4, 1), to: dayOf(2024, 4, 30) }], [{ traffic: "terminating" }], [{ state: "ID" }]])(
  "what the records do not cover is not inflated: %j",
  async (other) => {
    const findings = findingsOf(await march(), [{ quantity: 9_000, ...other }], { recordsComplete: true });
    expect(findings).toMatchObject([{ status: "not covered", difference: 0, claim: 0 }]);
  },
);

test("an empty day is a doubt, until the user vouches for the records", async () => {
  const lines = [{ quantity: 36_000, to: dayOf(2024, 3, 31) }];
  const caveats = ["The records have no originating calls on 2024-03-31."];
  expect(findingsOf(await march(), lines)).toMatchObject([
    { status: "partly covered", difference: 5_000, claim: 0, caveats },
  ]);
  expect(findingsOf(await march(), lines, { recordsComplete: true })).toMatchObject([
    { status: "inflated", claim: 5_000 },
  ]);
});

test("an office that is shut at weekends and on holidays has no gap", async () => {
  // July 2024 starts on a Monday.
  const open = [1, 2, 3, 5, 8, 9, 10, 11, 12];
  const totals = await totalsOf([HEADER, ...open.map((day) => `7/${day}/2024,${INTRASTATE},6000`)]);
  const lines = [{ quantity: 1_800, from: dayOf(2024, 7, 1), to: dayOf(2024, 7, 14) }];
  expect(findingsOf(totals, lines)).toMatchObject([{ status: "inflated", claim: 5_000 }]);
});

test("one day's calls prove nothing of a month, whatever the user vouches for", async () => {
  const totals = await totalsOf([HEADER, `${CALL},6000`]);
  const caveats = ["The records have originating calls on only 1 of the 30 days from 2024-03-01 to 2024-03-30."];
  expect(findingsOf(totals, [{ quantity: 3_000 }], { recordsComplete: true, claimLowerBound: true })).toMatchObject([
    { status: "partly covered", isExcess: false, difference: 0, claim: 0, caveats },
  ]);
});

test("toll-free minutes that would explain the excess make it a question", async () => {
  const totals = await marchOf([
    [INTRASTATE, 600],
    [TOLL_FREE, 100],
  ]);
  expect(findingsOf(totals, [{ quantity: 21_000 }])).toMatchObject([
    { claim: 0, doubts: [{ cause: "records-toll-free" }] },
  ]);
  expect(findingsOf(totals, [{ quantity: 36_000 }])).toMatchObject([{ claim: 5_000, doubts: [] }]);
});

test("a line without traffic may bill the direction that the records lack", async () => {
  expect(findingsOf(await march(), [{ quantity: 36_000, traffic: undefined }])).toMatchObject([
    { status: "partly covered", claim: 0 },
  ]);
});

describe("under a tariff that counts from seizure", () => {
  const lines = [{ carrier: "Clear Rate", quantity: 33_000 }];

  test("ringing is billable", async () => {
    const [finding] = findingsOf(await marchOf([[INTRASTATE, 1_000, 100]]), lines);
    expect(finding).toMatchObject({ status: "agrees", measure: "seizure", source: expect.stringContaining("§3.8.3") });
  });

  test("talk time is a lower bound, claimed only when asked", async () => {
    const totals = await marchOf([[INTRASTATE, 1_000]]);
    expect(findingsOf(totals, lines)).toMatchObject([{ status: "lower bound", difference: 909, claim: 0 }]);
    expect(findingsOf(totals, lines, { claimLowerBound: true })).toMatchObject([
      { status: "inflated", claim: 909, caveats: [expect.stringContaining("lower bound")] },
    ]);
  });
});

test("queries are compared with attempts, unless the unanswered ones were left out", async () => {
  const lines = [{ element: "8yy query", traffic: undefined, quantity: 240, piu: 0.5 }];
  const answered = [
    [TOLL_FREE, 1],
    [TOLL_FREE, 2],
    [TOLL_FREE, 3],
  ];
  expect(findingsOf(await marchOf([...answered, [TOLL_FREE, 0]]), lines)).toMatchObject([
    { status: "inflated", unit: "queries", figures: [240, 120, 0.5, null], claim: 5_000 },
  ]);
  expect(findingsOf(await marchOf([...answered, [TOLL_FREE, 4]]), lines)).toMatchObject([
    { status: "lower bound", claim: 0 },
  ]);
});
