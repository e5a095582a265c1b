import fc from "fast-check";
import { countCalls } from "../../src/calls/count";
import { RatebookError } from "../../src/values/errors";
import { CALL, groupsOf, HEADER, secondsOf, totalsOf } from "../support/call-records";

const NUMBERS = "3045550100,3045550101";
const freeSwitch = (name, talk, cause) =>
  `${name},${NUMBERS},default,2024-03-15 10:00:00,${talk ? "2024-03-15 10:00:20" : ""},2024-03-15 10:01:00,60,${talk},${cause},u,,,PCMU,PCMU`;

test("the total rounds up, not each call", async () => {
  const lines = [HEADER, `${CALL},10`, `${CALL},20`, `${CALL},31`];
  expect(await groupsOf(lines)).toEqual(["2024-03 originating intrastate 3 61 2"]);
});

test("a carrier's rounded figure gives way to the duration", async () => {
  const header = "Start,From,To,Duration,Billable seconds";
  expect(await secondsOf([header, `${CALL},61,120`])).toBe(61);
  expect(await secondsOf([header, `${CALL},70,61`])).toBe(61);
  const { notes } = await totalsOf(["Start,From,To,Billed minutes", `${CALL},2`]);
  expect(notes).toEqual([expect.stringContaining("carriers often round it up")]);
});

test("the offset follows daylight saving", async () => {
  const at = (stamp) => `${stamp},${NUMBERS},60`;
  // 04:30 UTC is 23:30 the day before in winter, and 00:30 in summer.
  expect(await groupsOf([HEADER, at("2024-03-01T04:30:00Z"), at("2024-04-01T04:30:00Z")])).toEqual([
    "2024-02 originating intrastate 1 60 1",
    "2024-04 originating intrastate 1 60 1",
  ]);
});

test.each([
  ["2024-03-10 01:59:00", "2024-03-10 03:01:00"],
  ["2024-11-03 01:59:00", "2024-11-03 01:01:00"],
])("a call from %s to %s, while the clocks change, lasts two minutes", async (answer, end) => {
  expect(await secondsOf(["Answer,End,From,To", `${answer},${end},${NUMBERS}`])).toBe(120);
});

test("ringing is seizure time, and no talk time", async () => {
  const lines = [freeSwitch("A", 40, "NORMAL_CLEARING"), freeSwitch("B", 0, "NO_ANSWER")];
  expect(await totalsOf(lines)).toMatchObject({ counted: 1, unanswered: 1, groups: [{ seconds: 40 }] });
  expect(await totalsOf(lines, { measure: "seizure" })).toMatchObject({
    counted: 2,
    unanswered: 0,
    groups: [{ seconds: 120 }],
  });
  expect(await secondsOf(["Start,From,To,Duration,Disposition", `${CALL},25,NO ANSWER`])).toBe(0);
});

test("talk time counts, whatever the hang-up cause", async () => {
  expect(await secondsOf([freeSwitch("A", 40, "MEDIA_TIMEOUT")])).toBe(40);
  expect(await secondsOf([`${HEADER},Disposition`, `${CALL},40,FAILED`])).toBe(40);
  expect(await secondsOf(["Start,From,To,Billsec,Disposition", `${CALL},40,NO ANSWER`])).toBe(40);
});

test("a negative duration is rejected with its row", async () => {
  expect((await totalsOf(["Title", HEADER, `${CALL},60`, "", `${CALL},-5`])).rejections).toEqual([
    { row: 5, reason: 'Seconds "-5" is negative.' },
  ]);
  const backwards = ["Answer,From,To,End", `${CALL},2024-03-15 09:59:00`];
  expect(await secondsOf(backwards)).toBe("The time from the answer to the end is negative.");
});

test("a record loaded twice counts once, and another call just like it counts too", async () => {
  const lines = [`${HEADER},Call ID,Loaded`, `${CALL},60,a,Mon`, `${CALL},60,b,Mon`, `${CALL},60,a,Tue`];
  expect(await totalsOf(lines)).toMatchObject({ counted: 2, repeated: 1, groups: [{ seconds: 120 }] });
  const trunks = [`${HEADER},Trunk`, `${CALL},0,1`, `${CALL},0,2`, `${CALL},0,1`];
  expect(await totalsOf(trunks)).toMatchObject({ unanswered: 2, repeated: 1 });
});

test("a number that a spreadsheet rounded is unknown and reported", async () => {
  expect(await totalsOf([HEADER, "2024-03-15,3045550100,3.04555E+09,60"])).toMatchObject({
    groups: [{ jurisdiction: "unknown", seconds: 60 }],
    roundedNumbers: 1,
    notes: [expect.stringMatching(/^1 record, from row 2: a spreadsheet rounded/)],
  });
});

test("a number stripped of its plus keeps its country", async () => {
  const lines = [HEADER, "2024-03-15,13045550100,442079460100,60"];
  expect(await groupsOf(lines)).toEqual(["2024-03 originating international 1 60 1"]);
});

test.each([
  [["Start,Name,From,To,Ring,Seconds", `2024-03-15,Pat,${NUMBERS},5,60`, `2024-03-15,Doe, Pat,${NUMBERS},5,60`], 3],
  [
    ["Start,Name,From,To,Ring,Seconds,Note", `2024-03-15,Pat,${NUMBERS},5,60,`, `2024-03-15,Doe, Pat,${NUMBERS},5,60,`],
    3,
  ],
  [[freeSwitch("Doe, Pat", 40, "NORMAL_CLEARING"), freeSwitch("Pat", 40, "NORMAL_CLEARING")], 1],
])("an unquoted comma rejects its own record alone, %#", async (lines, row) => {
  const rejections = [{ row, reason: expect.stringContaining("columns are shifted") }];
  expect(await totalsOf(lines)).toMatchObject({ counted: 1, rejections });
});

test("a row that was cut short is rejected, and an empty duration is noted", async () => {
  expect(await totalsOf([HEADER, `${CALL},`, CALL])).toMatchObject({
    unanswered: 1,
    notes: [expect.stringContaining("the duration is empty")],
    rejections: [{ row: 3, reason: expect.stringContaining("cut short") }],
  });
});

test("whatever the cells hold, every record is accounted for", async () => {
  const usual = fc.constantFrom(
    "2024-03-15 10:00:00",
    "2024-03-15T15:01:00Z",
    45366.5,
    "10:05",
    "3045550100",
    60,
    "",
    0,
    null,
  );
  const cell = fc.oneof({ arbitrary: usual, weight: 5 }, fc.string(), fc.double(), fc.boolean());
  const names = fc.shuffledSubarray(["Answer", "End", "Talk time", "Ring", "Date", "Total seconds", "Status", "LRN"]);
  const rows = fc.array(fc.array(cell, { minLength: 4, maxLength: 9 }));
  await fc.assert(
    fc.asyncProperty(names, rows, fc.constantFrom("talk", "seizure"), async (extra, cells, measure) => {
      const header = ["ID", "Duration", "From", "To", "Start", ...extra];
      const records = [["first", 1, 2, 3, 45366], ...cells.map((row, index) => [index + 1, ...row])];
      const options = { state: "WV", direction: "originating", measure };
      const totals = await countCalls([header, ...records], options).catch((error) => error);
      if (totals instanceof RatebookError)
        return expect(totals.message).toMatch(/date|no column|Every call record was rejected/);
      expect(totals.counted + totals.unanswered + totals.repeated + totals.rejections.length).toBe(records.length);
      expect(totals.groups.every(({ seconds, minutes }) => seconds > 0 && minutes === Math.ceil(seconds / 60))).toBe(
        true,
      );
    }),
  );
});

test("a long table reports progress and can be cancelled", async () => {
  const rows = [HEADER.split(","), ...Array(12_000).fill(`${CALL},60`.split(","))];
  const controller = new AbortController();
  const monitor = { signal: controller.signal, onProgress: () => controller.abort(new Error("cancelled")) };
  await expect(countCalls(rows, { state: "WV", direction: "originating" }, monitor)).rejects.toThrow("cancelled");
});

test("a shift that pushes only an empty cell off the end is rejected, and a trailing comma is not", async () => {
  const header = "Start,From,To,Name,Trunk,Seconds,Note";
  expect(await secondsOf([header, `${CALL},Smith, J,7,60,`])).toContain("shifted");
  expect(await secondsOf([header, `${CALL},Jo,7,60,`, `${CALL},Smith,J,7,60,`])).toContain("shifted");
  expect(await secondsOf([header, `${CALL},Jo,7,60,,`, `${CALL},Al,7,60,late,`])).toBe(120);
});

test("a call with no answer is unanswered, though the answer is the records' only stamp", async () => {
  const header = "callingPartyNumber,finalCalledPartyNumber,dateTimeConnect,duration";
  const totals = await totalsOf([header, `${NUMBERS},1710500000,60`, `${NUMBERS},0,0`, `${NUMBERS},0,60`]);
  expect(totals).toMatchObject({ records: 3, counted: 1, unanswered: 1, rejected: 1 });
});
