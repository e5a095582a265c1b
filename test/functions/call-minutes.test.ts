import { explain, spill } from "../../src";

const RECORDS = [
  ["Start", "From", "To", "Duration", "Billsec"],
  [45366.5, 3045550100, 3045550101, 70, 61],
  [45366.5, 3045550100, 3045550101, 70, 61],
  [45366.6, 3045550100, 18005550101, 20, 0],
  [45366.7, 3045550100, 2125550101, 20, -1],
];
const HEADER = ["Month", "Traffic", "Jurisdiction", "Calls", "Seconds", "Minutes"];

test.each([0, null, ""])("the groups, then every other record, with blanks as %j", async (blank) => {
  expect(await spill("CALL_MINUTES", [...RECORDS, Array(5).fill(blank)], "W. Va.", "orig", blank, blank)).toEqual([
    HEADER,
    ["2024-03", "originating", "intrastate", 1, 61, 2],
    ["unanswered", 1, "", "", "", ""],
    ["repeated", 1, "", "", "", ""],
    ["rejected", 1, "", "", "", ""],
    ["row", 5, 'Billsec "-1" is negative.', "", "", ""],
  ]);
});

test("seizure counts the attempt that was not answered", async () => {
  expect((await spill("CALL_MINUTES", RECORDS, "WV", "originating", null, "seizure")).slice(1, 4)).toEqual([
    ["2024-03", "8yy", "unknown", 1, 20, 1],
    ["2024-03", "originating", "intrastate", 1, 70, 2],
    ["unanswered", 0, "", "", "", ""],
  ]);
});

test.each([
  [[RECORDS, "WV"], "direction is missing"],
  [[RECORDS, "WV", "originating", "Mars"], 'timeZone "Mars"'],
  [[RECORDS, "WV", "originating", null, "ring"], 'measure "ring"'],
  [["calls", "WV", "originating"], "No call records were found"],
])("a wrong call is explained, %#", async (args, message) => {
  const [[error]] = await spill("CALL_MINUTES", ...args);
  expect([error.code, error.message]).toEqual(["#VALUE!", expect.stringContaining(message)]);
});

test("EXPLAIN shows the columns, the rounding and the source of the area codes", async () => {
  const { working } = await explain("CALL_MINUTES", RECORDS, "WV", "originating");
  const text = working.map(({ detail, value }) => `${detail} ${value}`).join("\n");
  for (const part of ["talk = Billsec", "1 call, 61 seconds ÷ 60 2", "NANPA", "America/New_York"])
    expect(text).toContain(part);
});
