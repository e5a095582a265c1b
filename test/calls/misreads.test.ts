// The ways in which real records mislead, each in a plain table, since no remedy belongs to one vendor.
import { gzipSync, zipSync } from "fflate";
import { countCalls } from "../../src/library/calls";
import { CALL, groupsOf, HEADER, INTERSTATE, INTRASTATE, secondsOf, totalsOf } from "../support/call-records";

const at = (seconds) => new Date(Date.UTC(2024, 2, 15, 10, 0, seconds)).toISOString().slice(0, 19);
const notesOf = async (lines, options = {}) => (await totalsOf(lines, options)).notes.join("\n");

describe("one call in several rows counts once", () => {
  const header = "Start,From,To,Duration,Billsec,Status,Unique ID,Linked ID";
  const row = (from, to, talk, { numbers = INTRASTATE, status = "ANSWERED", id = "a", link = "" } = {}) =>
    `${at(from)},${numbers},${to - from},${talk},${status},${id},${link}`;

  test("rung agents add no talk time, and their ringing counts once", async () => {
    const rung = [1, 2, 3].map((agent) => row(0, 10 + agent, 10 + agent, { status: "NO ANSWER" }));
    const lines = [header, ...rung, row(0, 100, 80)];
    expect(await totalsOf(lines)).toMatchObject({
      records: 4,
      counted: 1,
      repeated: 3,
      joined: 3,
      groups: [{ seconds: 80 }],
    });
    expect(await secondsOf(lines, { measure: "seizure" })).toBe(100);
    expect(await totalsOf([header, ...rung])).toMatchObject({ counted: 0, unanswered: 1 });
  });

  test("conference rows overlap, and a transfer's rows follow each other in any order", async () => {
    expect(await secondsOf([header, row(0, 300, 300), row(60, 300, 240), row(200, 400, 200)])).toBe(400);
    expect(await secondsOf([header, row(0, 60, 60), row(150, 200, 50), row(70, 100, 30)])).toBe(140);
  });

  test("the leg with whole numbers stands for the call", async () => {
    const inside = row(0, 60, 60, { numbers: "101,92125550101", id: "x", link: "L" });
    const outside = row(0, 60, 60, { numbers: INTERSTATE, id: "y", link: "L" });
    expect(await groupsOf([header, inside, outside])).toEqual(["2024-03 originating interstate 1 60 1"]);
  });

  test("calls to different numbers, or on different days, are two whatever they share", async () => {
    expect(await secondsOf([header, row(0, 60, 60), row(0, 60, 60, { numbers: INTERSTATE })])).toBe(120);
    expect(await secondsOf([header, row(0, 60, 60), row(86_400, 86_460, 60)])).toBe(120);
  });

  test("an identifier that every record shares, or that stands for none, ties nothing", async () => {
    const rows = (id, count) => Array.from({ length: count }, (_, index) => row(index, index + 60, 60, { id }));
    expect(await secondsOf([header, ...rows("acct7", 60)])).toBe(3_600);
    expect(await secondsOf([header, ...rows("N/A", 3)])).toBe(180);
  });

  test.each([[["a,b", "b,"]], [["b,", "a,b"]], [["a,b", "b,a"]], [["b1,a", "b2,a", "a,b2"]]])(
    "legs that name each other: %j",
    async (legs) => {
      const lines = [`${HEADER},uuid,bleg_uuid`, ...legs.map((ids) => `${CALL},60,${ids}`), `${CALL},30,c,`];
      expect(await totalsOf(lines)).toMatchObject({ counted: 2, groups: [{ seconds: 90 }] });
    },
  );
});

describe("start and end events", () => {
  const header = "Event,Time,From,To,Call ID";
  const event = (name, second, id = "a", numbers = INTERSTATE) => `${name},${at(second)},${numbers},${id}`;

  test("are one call, in any order, whatever is repeated between them", async () => {
    const swapped = "2125550101,8005550100";
    const lines = [
      event("BYE", 90, "a", swapped),
      event("INVITE", 0),
      event("INVITE", 30),
      event("BYE", 91),
      event("ACK", 0),
    ];
    expect(await groupsOf([header, ...lines])).toEqual(["2024-03 originating interstate 1 90 2"]);
  });

  test("a start is the answer, unless the answer is an event of its own", async () => {
    expect(await secondsOf([header, event("Start", 0), event("Stop", 60)])).toBe(60);
    const lines = [
      event("Start", 0),
      event("Answer", 10),
      event("End", 60),
      event("Start", 0, "b"),
      event("End", 20, "b"),
    ];
    expect(await totalsOf([header, ...lines])).toMatchObject({ counted: 1, unanswered: 1, groups: [{ seconds: 50 }] });
  });

  test("half a call is rejected", async () => {
    const lines = [event("INVITE", 0), event("BYE", 5), event("INVITE", 0, "b"), event("BYE", 0, "c")];
    expect((await totalsOf([header, ...lines])).rejections).toEqual([
      { row: 4, reason: expect.stringContaining("no end") },
      { row: 5, reason: expect.stringContaining("no start") },
    ]);
  });

  test("a stop record that states the duration is the call, which began that much earlier", async () => {
    const rows = [
      "Start,2024-03-31 23:59:00,0",
      "Interim-Update,2024-04-01 00:00:00,60",
      "Stop,2024-04-01 00:01:00,120",
    ];
    const names =
      "Acct-Status-Type,Event-Timestamp,Acct-Session-Time,Calling-Station-Id,Called-Station-Id,Acct-Session-Id";
    expect(await groupsOf([names, ...rows.map((row) => `${row},${INTRASTATE},s1`)])).toEqual([
      "2024-03 originating intrastate 1 120 2",
    ]);
  });
});

describe("unmarked stamps", () => {
  const monthOf = async (extra, cell, options = {}) =>
    (await totalsOf([`${HEADER},${extra}`, `2024-04-01 02:30:00,${INTRASTATE},60,${cell}`], options)).groups[0].month;

  test.each([
    ["Note", "x", {}, "2024-04"],
    ["Note", "x", { stampsIn: "UTC" }, "2024-03"],
    ["Channel", "pbx-1711938600.7", {}, "2024-03"],
    ["Channel", "pbx-1711953000.7", {}, "2024-04"],
    ["Channel", "pbx-1711938600.7", { stampsIn: "Eastern" }, "2024-04"],
    ["Time Zone", "UTC", {}, "2024-03"],
    ["Time Zone", "+00:00", {}, "2024-03"],
    ["Time Zone", "GMT-05:00-Eastern(US)", {}, "2024-04"],
  ])("beside %s %s, with %j", async (extra, cell, options, month) => {
    expect(await monthOf(extra, cell, options)).toBe(month);
  });

  test("a zone that is not known is a doubt", async () => {
    expect((await totalsOf([`${HEADER},Time Zone`, `${CALL},60,HQ`])).doubts).toMatchObject([{ option: "stampsIn" }]);
  });

  test("the date order can be given", async () => {
    const lines = [HEADER, `01.03.2024 10:00,${INTRASTATE},60`];
    await expect(totalsOf(lines)).rejects.toMatchObject({ argument: "dateOrder" });
    expect(await totalsOf(lines, { dateOrder: "dmy" })).toMatchObject({ groups: [{ month: "2024-03" }], notes: [] });
  });
});

describe("durations", () => {
  const plain = (...values) => ["Start,From,To,Duration", ...values.map((value) => `${CALL},${value}`)];
  const stamped = (names, ...pairs) => [
    `${names},From,To`,
    ...pairs.map(([span, stated]) => `${at(0)},${at(span)},${stated},${INTRASTATE}`),
  ];

  test.each([
    ["seconds", "125"],
    ["tenths", "1250"],
    ["hundredths", "12500"],
    ["milliseconds", "125000"],
    ["emi", "0002050"],
  ])("in %s", async (durationUnit, value) => {
    expect(await secondsOf(plain(value), { durationUnit })).toBe(125);
  });

  test("a unit that is likely wrong is a doubt, and a given one is not", async () => {
    for (const value of ["12500", "0000470", "1.5"]) {
      expect((await totalsOf(plain(value))).doubts).toMatchObject([{ option: "durationUnit" }]);
      expect((await totalsOf(plain(value), { durationUnit: "tenths" })).doubts).toEqual([]);
    }
    expect(await secondsOf(plain("0002750"), { durationUnit: "emi" })).toContain("is not a duration");
  });

  test("the stamps show the unit, and contradict one that is given", async () => {
    const lines = stamped("Start,End,Duration", [61, 6_100], [900, 90_000]);
    expect([await secondsOf(lines), await notesOf(lines)]).toEqual([961, expect.stringContaining("is in hundredths")]);
    expect(await notesOf(lines, { durationUnit: "seconds" })).toContain("They fit the duration unit hundredths");
  });

  test.each(["Start,End,Duration", "Answer,End,Billsec", "Start,End,Billed seconds"])(
    "exact stamps outrank a rounded figure: %s",
    async (names) => {
      expect(await secondsOf(stamped(names, [61, 66], [125, 126], [4, 30]))).toBe(190);
      expect(await secondsOf(stamped(names, [61, 120], [20, 60]))).toBe(81);
    },
  );

  test("a duration that may take in the ringing, and a call that lasts all day, are noted", async () => {
    expect(await notesOf(stamped("Start,End,Duration", [61, 61]))).toContain("may include ringing");
    expect(await notesOf(stamped("Start,End,Duration", [70, 61]))).toBe("");
    expect(await notesOf([HEADER, `${CALL},60`, `${CALL},50000`])).toContain(
      "1 record, from row 3: the call lasts more",
    );
  });

  test("a row of units is no record, and names the unit and the zone", async () => {
    const lines = ["Start,From,To,Duration", "(UTC),E.164,10 digits,(min)", `2024-04-01 02:30:00,${INTRASTATE},1.5`];
    expect(await totalsOf(lines)).toMatchObject({ records: 1, groups: [{ month: "2024-03", seconds: 90 }], notes: [] });
  });

  test("a named answer stands in for the start, with no header too", async () => {
    const columns = { answer: 1, calling: 2, called: 3, talk: 4 };
    expect(await secondsOf([`${CALL},60`], { columns })).toBe(60);
  });
});

describe("numbers", () => {
  const placesOf = async (...called) => {
    const { groups } = await totalsOf([HEADER, ...called.map((to, index) => `${at(index)},3045550100,${to},60`)]);
    return groups.map(({ jurisdiction, calls }) => `${calls} ${jurisdiction}`);
  };

  test("those sent to the network outrank extensions and dialled digits", async () => {
    const rows = ["101,5550101,3045550100,12125550101", `${INTRASTATE},,`, "101,18005550101,3045550100,2125550101"];
    const lines = [
      "From,To,Outbound Caller ID,Translated Number,Start,Seconds",
      ...rows.map((row) => `${row},${at(0)},60`),
    ];
    expect(await groupsOf(lines)).toEqual(
      ["8yy unknown", "originating interstate", "originating intrastate"].map((kind) => `2024-03 ${kind} 1 60 1`),
    );
  });

  test.each(["9", "8", "1234#", "77*", "99901", "0012", "4821+"])(
    "the routing prefix %s is stripped",
    async (prefix) => {
      expect(await placesOf(`${prefix}12125550101`, `${prefix}13045550101`)).toEqual(["1 interstate", "1 intrastate"]);
    },
  );

  test("a foreign number is not taken for a prefix and a US one", async () => {
    expect(await placesOf("442079460100", "442079460101", "01149151255501011")).toEqual(["3 international"]);
    expect(await placesOf("913045550101", ...Array(9).fill("13045550101"))).toEqual(["9 intrastate", "1 unknown"]);
  });

  test("records that are mostly extensions say so", async () => {
    expect(await notesOf([HEADER, `${at(0)},101,2125550101,60`])).toContain("That is most of the calls");
  });
});

describe('"termination"', () => {
  const lines = (...rows) => [`From,To,Direction,Start,Seconds`, ...rows.map((row) => `${row},${at(0)},60`)];
  const trafficOf = async (rows, options = {}) => (await totalsOf(rows, options)).groups.map(({ traffic }) => traffic);

  test("means what the area codes show", async () => {
    expect(await trafficOf(lines(`${INTERSTATE},Termination`))).toEqual(["originating"]);
    expect(await trafficOf(lines("2125550101,3045550100,Origination"))).toEqual(["terminating"]);
    expect(await trafficOf(lines("2125550101,3045550100,Termination"))).toEqual(["terminating"]);
  });

  test("is asked about where they show nothing", async () => {
    const local = lines(`${INTRASTATE},termination`);
    await expect(totalsOf(local)).rejects.toMatchObject({ argument: "termination" });
    expect(await trafficOf(local, { termination: "outbound" })).toEqual(["originating"]);
    expect(await trafficOf(local, { termination: "inbound" })).toEqual(["terminating"]);
  });
});

test("records that are all rejected are an error", async () => {
  await expect(totalsOf([HEADER, `${CALL},-1`, `${CALL},-2`])).rejects.toThrow(
    /^Every call record was rejected.*row 2/,
  );
});

describe("several files", () => {
  const WV = { state: "WV", direction: "originating" };
  const text = (...lines) => new TextEncoder().encode(lines.join("\n"));
  const first = { name: "a.csv.gz", contents: gzipSync(text(HEADER, `${CALL},60`, `${CALL},30`)) };

  test("add up, with repeats found across them and a rejection's file named", async () => {
    const members = {
      "b.csv": text(HEADER, `${CALL},30`, `${CALL},x`, `${CALL},5`),
      "notes.txt": text("March, as asked"),
    };
    expect(await countCalls([first, { name: "b.zip", contents: zipSync(members) }], WV)).toMatchObject({
      groups: [{ calls: 3, seconds: 95 }],
      repeated: 1,
      rejections: [{ file: "b.zip/b.csv", row: 3 }],
      notes: [expect.stringContaining("b.zip/notes.txt was left out")],
    });
  });

  test("a call may start in one and end in the next", async () => {
    const file = (event, second) => text("Event,Time,From,To,Call ID", `${event},${at(second)},${INTRASTATE},a`);
    expect((await countCalls([file("BYE", 75), file("INVITE", 0)], WV)).groups).toMatchObject([{ seconds: 75 }]);
  });

  test("one that holds no records stops the count", async () => {
    const other = { name: "bill.csv", contents: text("Element,Rate", "LS,1") };
    await expect(countCalls([first, other], WV)).rejects.toThrow("bill.csv: No call records were found");
  });
});
