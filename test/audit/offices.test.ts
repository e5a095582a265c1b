import { readOffices } from "../../src/audit/offices/read";
import { invoice } from "../support/invoices";
import { review } from "../support/reviews";

const HEADER = ["Office", "Measured to", "V", "H", "Latitude", "Longitude"];
/** 29 and 22 units apart: (29² + 22²) / 10 rounds up to 133, whose root rounds up to 12 miles. */
const FILED = [HEADER, ["EXMPIDNODS0", "EXMPIDTA01T", 5498, 2895], ["EXMPIDTA", null, 5527, 2873]];
/** 0.15 degrees of latitude are 10.4 miles, which round up to 11. */
const CONVERTED = [
  HEADER,
  ["EXMPIDNODS0", "Tandem", null, null, 43.6, -116.2],
  ["Tandem", null, null, null, 43.75, -116.2],
];

/** A carrier that is not on file is checked at the rate that it bills. */
const FACILITY = { Carrier: "Example Tel", Element: "transport facility", Rate: 0.00003 };

function reviewed(table, lines, options = {}) {
  const rows = invoice(...lines).map((row, at) => [
    at === 0 ? "End Office" : (lines[at - 1].Office ?? "EXMPIDNODS0"),
    ...row,
  ]);
  return review(rows, { offices: readOffices(table), ...options });
}

test("miles above the filed V&H are claimed, with both points in the reason", async () => {
  const { findings, questions } = await reviewed(FILED, [{ ...FACILITY, Miles: 20, Amount: 60 }]);
  expect(findings).toMatchObject([
    { ground: "miles", amount: 2_400, reason: expect.stringMatching(/V 5498.*V 5527.*12 miles/) },
  ]);
  expect(questions).toEqual([]);
});

test.each([12, 11])("%s miles draw nothing", async (Miles) => {
  const { findings, questions, warnings } = await reviewed(FILED, [{ ...FACILITY, Miles, Amount: 3 * Miles }]);
  expect([findings, questions, warnings.filter(({ kind }) => kind === "miles not checked")]).toEqual([[], [], []]);
});

test("a charge that is not by the mile is claimed down to the band of the true distance", async () => {
  const termination = {
    State: "ID",
    Zone: "North",
    Element: "transport termination",
    Miles: 60,
    Rate: 0.000551,
    Amount: 55.1,
  };
  expect((await reviewed(FILED, [termination])).findings).toMatchObject([{ ground: "miles", amount: 710 }]);
});

test("on converted coordinates it only asks", async () => {
  const lines = [{ ...FACILITY, Miles: 20, Amount: 60 }];
  const { toDispute, questions } = await reviewed(CONVERTED, lines);
  expect([toDispute, questions.map(({ amount }) => amount)]).toEqual([0, [2_700]]);
  expect((await reviewed(CONVERTED, lines, { answers: { [questions[0].id]: "claim" } })).toDispute).toBe(2_700);
});

test("a line that names both ends is measured between those", async () => {
  const table = [...FILED, ["FARAIDMA", null, 5498, 2995]];
  const { toDispute } = await reviewed(table, [
    { ...FACILITY, Office: "EXMPIDNODS0 - FARAIDMA01T", Miles: 40, Amount: 120 },
  ]);
  // 100 units are 32 miles.
  expect(toDispute).toBe(2_400);
});

test("an office that is not in the table is named, and nothing is claimed on it", async () => {
  const { toDispute, warnings } = await reviewed(FILED, [
    { ...FACILITY, Office: "ELSEIDMADS0", Miles: 20, Amount: 60 },
  ]);
  expect(toDispute).toBe(0);
  expect(warnings.find(({ kind }) => kind === "miles not checked").text).toContain("ELSEIDMADS0");
});

test.each([
  [[HEADER, ["A", null, 5498, null]], "Row 2 of the table of offices: it has v without h"],
  [[HEADER, ["A", null, 5498, 0]], "v without h"],
  [[HEADER, [null, null, 5498, 2895]], "names no office"],
  [[HEADER, ["A", null, null, null, 43.6, 116.2]], "minus sign"],
  [[...FILED, ["exmpidta", null, 5000, 2000]], 'Row 4 of the table of offices: "exmpidta" is on an earlier row'],
  [[["Office", "Town"]], "needs columns for V and H"],
])("a bad table is refused, %#", (rows, message) => {
  expect(() => readOffices(rows)).toThrow(message);
});
