import writeXlsxFile from "write-excel-file/node";
import { countCalls } from "../../src/calls/count";
import { countCallFiles } from "../../src/calls/count-file";
import { bytesSource } from "../../src/files/read";
import { CALL, groupsOf, HEADER, secondsOf, totalsOf } from "../support/call-records";

// Each invented call rings for 10 seconds and talks for 61, late on 31 March in West Virginia.
const TIMES = '"2024-03-31 23:00:00","2024-03-31 23:00:10","2024-03-31 23:01:11",71,61';
const CHANNELS = '"SIP/a-1","SIP/b-2","Dial","SIP/b,30"';
const CLID = '"""Doe, Pat"" <3045550100>"';

describe.each([
  ["Asterisk cdr_csv", 71, [`"",3045550100,2125550100,out,${CLID},${CHANNELS},${TIMES},ANSWERED,3,1711940400.1`]],
  ["Asterisk cdr_custom", 71, [`${CLID},3045550100,2125550100,out,${CHANNELS},${TIMES},ANSWERED,3,"",1711940400.1`]],
  ["FreeSWITCH", 71, [`"Pat",3045550100,2125550100,default,${TIMES},NORMAL_CLEARING,u1,,,PCMU,PCMU`]],
  [
    "Cisco CUCM",
    71,
    [
      "cdrRecordType,dateTimeOrigination,callingPartyNumber,originalCalledPartyNumber,finalCalledPartyNumber,dateTimeConnect,dateTimeDisconnect,pkid,duration",
      "INTEGER,INTEGER,VARCHAR(50),VARCHAR(50),VARCHAR(50),INTEGER,INTEGER,UNIQUEIDENTIFIER,INTEGER",
      "1,1711940400,3045550100,3045550199,2125550100,1711940410,1711940471,p1,61",
    ],
  ],
  [
    "Bandwidth",
    61,
    [
      "CallStartDateTime,CallSource,CallDestination,Duration,LRN",
      "2024/04/01 3:00:00 AM,+13045550100,+13045550101,61,2125550000",
    ],
  ],
  [
    "Telnyx",
    61,
    [
      "Originating Number,Terminating number,Start Timestamp(UTC),Billable time,Call duration,Direction",
      "+13045550100,+12125550100,2024-04-01 03:00:00,120,61,outbound",
    ],
  ],
  [
    "table",
    71,
    [
      "Calls for March",
      "",
      "ANI,DNIS,start_stamp,answer_stamp,end_stamp,duration,billsec",
      `3045550100,2125550100,${TIMES}`,
    ],
  ],
  [
    "table",
    71,
    ["Date,Time,Answer time,End time,From,To", "3/31/2024,11:59:30 PM,23:59:40,00:00:41,3045550100,2125550100"],
  ],
  ["table", 71, ["Call Date,Caller,Callee,Ring time,Talk time", "3/31/2024,3045550100,2125550100,10,0:01:01"]],
  ["table", 71, ["From,To,Start,Answer,End,Duration,Other", `3045550100,2125550100,${TIMES}`]],
])("%s, %#", (name, seizure, lines) => {
  test("is found without being told", async () => {
    const totals = await totalsOf(lines);
    expect(totals).toMatchObject({ records: 1, layouts: [{ name }] });
    expect(await groupsOf(lines)).toEqual(["2024-03 originating interstate 1 61 2"]);
  });

  test("gives seizure time, or says that it has only a lower bound", async () => {
    const { groups, lowerBound } = await totalsOf(lines, { measure: "seizure" });
    expect([groups[0].seconds, lowerBound]).toEqual([seizure, seizure === 61]);
  });
});

test("Cisco's unanswered call has no connect time", async () => {
  const lines = [
    "callingPartyNumber,finalCalledPartyNumber,dateTimeOrigination,dateTimeConnect,duration",
    "3045550100,2125550100,1711940400,0,0",
  ];
  expect(await totalsOf(lines)).toMatchObject({ records: 1, unanswered: 1 });
});

describe("the user's own columns", () => {
  const record = "61,3045550100,2125550100,2024-03-15";
  const expected = ["2024-03 originating interstate 1 61 2"];

  test("by header, beside those that are recognised", async () => {
    const columns = { calling: "ours", called: "Theirs" };
    expect(await groupsOf(["Title", "Seconds,Ours,Theirs,Start", record], { columns })).toEqual(expected);
  });

  test.each([[[record]], [["Title", "w,x,y,z", record]]])("by number or letter in %j", async (lines) => {
    const columns = { talk: 1, calling: "2", called: "C", start: "D" };
    expect(await totalsOf(lines, { columns })).toMatchObject({ records: 1, counted: 1 });
  });

  test("minutes in a column that names no unit", async () => {
    const lines = ["Start,From,To,Duration", `${CALL},1.5`];
    expect((await totalsOf(lines)).notes).toEqual([expect.stringContaining("was read as seconds")]);
    expect(await secondsOf(lines, { columns: { minutes: "Duration" } })).toBe(90);
  });

  test("what is missing is named", async () => {
    const lines = ["Title", "Seconds,Ours,Theirs,Start", record];
    await expect(totalsOf(lines)).rejects.toThrow(
      "in row 2, has no column for the calling number or the called number",
    );
    await expect(totalsOf(lines, { columns: { calling: "Mine" } })).rejects.toThrow('the columns "Mine"');
    await expect(totalsOf(["Element,Rate", "LS,1"])).rejects.toThrow("No call records were found");
  });
});

describe("direction", () => {
  const lines = [`${HEADER},Direction`, `${CALL},60,Inbound`, `${CALL},60,OUT`, `${CALL},30,`, `${CALL},60,internal`];

  test("comes from the column, and from the argument where that is empty", async () => {
    expect(await groupsOf(lines)).toEqual([
      "2024-03 originating intrastate 2 90 2",
      "2024-03 terminating intrastate 1 60 1",
    ]);
    expect((await totalsOf(lines, { direction: null })).rejections).toEqual([
      { row: 4, reason: "Direction is empty." },
      { row: 5, reason: 'Direction "internal" is neither originating nor terminating.' },
    ]);
  });

  test("is asked for where nothing gives it", async () => {
    await expect(totalsOf([`${HEADER},Type`, `${CALL},60,voice`], { direction: null })).rejects.toThrow(
      "direction is missing",
    );
  });

  test("a terminating call to a toll-free number is no 8YY traffic", async () => {
    const tollFree = [HEADER, "2024-03-15,3045550100,8005550100,60"];
    expect(await groupsOf(tollFree, { direction: "term" })).toEqual(["2024-03 terminating unknown 1 60 1"]);
  });
});

test("start and end alone give seizure time, and no talk time", async () => {
  const lines = ["Start,From,To,End", `${CALL},2024-03-15 10:01:00`];
  expect(await secondsOf(lines, { measure: "seizure" })).toBe(60);
  await expect(totalsOf(lines)).rejects.toThrow("no talk time");
});

test("joined exports may repeat their header, or change its order", async () => {
  const other = ["Seconds,Start,From,To", `30,${CALL}`];
  const totals = await totalsOf([HEADER, `${CALL},60`, "", "Total,,,60", HEADER, `${CALL},10`, ...other]);
  expect(totals).toMatchObject({ records: 3, groups: [{ seconds: 100 }] });
});

test("cells as desktop Excel sends them: blanks as 0, dates and times as serials", async () => {
  const rows = [
    ["March", 0, 0, 0, 0],
    ["Start", "Answer", "From", "To", "Duration"],
    [45366.5, 45366.5001, 3045550100, 13045550101, 61 / 86_400],
    [45366.6, 0, 3045550100, 13045550101, 0],
    [0, 0, 0, 0, 0],
  ];
  const totals = await countCalls(rows, { state: "WV", direction: "originating", timeZone: 0, measure: 0 });
  expect(totals).toMatchObject({ records: 2, unanswered: 1, groups: [{ month: "2024-03", seconds: 61 }] });
});

test("a workbook's sheets add up, and a cover sheet is left out with a note", async () => {
  const sheetOf = (sheet, ...lines) => ({ sheet, data: lines.map((line) => line.split(",")) });
  const sheets = [
    sheetOf("Cover", "Calls"),
    sheetOf("A", HEADER, `${CALL},60`),
    sheetOf("B", HEADER, `${CALL},60`, `${CALL},-1`),
  ];
  const source = bytesSource("calls.xlsx", await writeXlsxFile(sheets).toBuffer());
  const options = { state: "WV", direction: "originating" };
  expect(await countCallFiles([source], options)).toMatchObject({
    counted: 1,
    repeated: 1,
    rejections: [{ sheet: "B", row: 3 }],
    notes: [expect.stringContaining('Sheet "Cover" was left out')],
  });
  expect((await countCallFiles([source], { ...options, sheet: "a" })).records).toBe(1);
  await expect(countCallFiles([source], { ...options, sheet: "C" })).rejects.toThrow(
    'The file has "Cover", "A" and "B"',
  );
});
