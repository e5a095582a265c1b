import fc from "fast-check";
import { locate } from "../../src/calls/fields/phone-numbers";
import { RecordCells } from "../../src/calls/cells";
import { Fingerprint, SeenRecords } from "../../src/calls/repeats";
import { mainZoneOf, zoneNamed } from "../../src/calls/fields/time-zones";
import { formatDay } from "../../src/values/calendar";
import { STATES } from "../../src/values/states";
import { CALL, firstReason, groupsOf, HEADER, secondsOf, totalsOf } from "../support/call-records";

describe("numbers", () => {
  test.each([
    ["WV", [3045550100, 13045550100, "+13045550100", "(304) 555-0100", "1-304-555-0100", "304.555.0100", "3041234567"]],
    ["WV", ["+1 304 555 0100 x12", "3045550100 ext. 7", "3045550100.0", "'+13045550100", "3.045550101E+09"]],
    ["WV", ["sip:+13045550100@10.0.0.1:5060;user=phone", '"Pat 212" <sip:3045550100@host>', "Pat <3045550100>"]],
    ["WV", ["tel:+1-212-555-0100;npdi;rn=+1-304-555-0000", "*673045550100", "101028813045550100", "3,045,550,100"]],
    ["WV", ["Front Desk (3045550100)"]],
    ["PR", ["7875550100"]],
    ["MP", ["6705550100"]],
    ["toll-free", ["18005550100", "+1 833 555 0100"]],
    ["abroad", ["4165550100", "+18765550100", "+442079460100", "011442079460100", "00442079460100", "+4532123456"]],
    ["abroad", [442079460100, 11442079460100, "33199001234"]],
    ["rounded", ["5.35E+09", "3.04556e+09", "1,30E+10", 3045560000 - 560000, "13046000000"]],
    ["unknown", ["", null, 0, "anonymous", "6789", "5550100", "304555010", "30455501001", "+3045550100", "client1"]],
    ["unknown", ["9005550100", "5005550100", "2115550100", "913045550100", "6561234567", true]],
  ])("%s: %j", (place, spellings) => {
    expect(spellings.map(locate)).toEqual(spellings.map(() => place));
  });

  test("a plain spelling reads as a formatted one does", () => {
    fc.assert(
      fc.property(
        fc.constantFrom("", "1", "+1"),
        fc.nat(999),
        fc.nat(999),
        fc.constantFrom("0000", "0100"),
        (...parts) => {
          const [prefix, area, exchange, line] = parts.map((part) =>
            String(part).padStart(typeof part === "number" ? 3 : 0, "0"),
          );
          expect(locate(prefix + area + exchange + line)).toBe(locate(`${prefix} (${area}) ${exchange}-${line}`));
        },
      ),
    );
  });

  test.each([
    ["3045550100,6815550100,,", "originating intrastate"],
    ["2125550100,3045550100,,", "originating interstate"],
    ["2125550100,3035550100,,", "originating other state"],
    ["3045550100,8095550100,,", "originating international"],
    ["anonymous,4165550100,,", "originating unknown"],
    ["8005550100,3045550100,,", "originating unknown"],
    ["3045550100,8005550100,,3045550000", "8yy unknown"],
    ["3045550100,2125550100,,3045550000", "originating intrastate"],
    ["anonymous,3045550100,212555,0", "originating interstate"],
    ["3045550100,3045550101,,3.05E+09", "originating unknown"],
  ])("calling, called, JIP and LRN %s are %s", async (numbers, kind) => {
    const lines = ["Start,From,To,JIP,LRN,Seconds", `2024-03-15,${numbers},60`];
    expect(await groupsOf(lines)).toEqual([`2024-03 ${kind} 1 60 1`]);
  });
});

describe("durations", () => {
  test.each([
    ["Seconds", "90", 90],
    ["Seconds", '"1,290"', 1290],
    ["Duration", "0:01:30", 90],
    ["Duration", "25:00:01.5", 90_001.5],
    ["Duration", "01:30", 90],
    ["Duration", "1m 30s", 90],
    ["Duration", String(90 / 86_400), 90],
    ["Duration (ms)", "90500", 90.5],
    ["Minutes", "1.5", 90],
    ["Minutes", "0.5", 30],
    ["Duration (min)", '"1,5"', 90],
    ["Seconds", "long", 'Seconds "long" is not a duration.'],
    ["Seconds", "3045550100", 'Seconds "3045550100" is longer than 7 days.'],
  ])("%s %s", async (name, value, expected) => {
    expect(await secondsOf([`Start,From,To,${name}`, `${CALL},${value}`])).toBe(expected);
  });

  test("tenths add up exactly", async () => {
    const lines = Array.from({ length: 600 }, (_, id) => `${CALL},0.1,${id}`);
    expect(await groupsOf([`${HEADER},ID`, ...lines])).toEqual(["2024-03 originating intrastate 600 60 1"]);
  });

  test("1.234 among semicolons is refused, unless the column shows its decimal mark", async () => {
    const lines = (...values) =>
      [HEADER, ...values.map((value) => `${CALL},@${value}`)].map((line) => line.replace(/,(?!\d{1,3}$)@?/g, ";"));
    expect(await secondsOf(lines("1.234"))).toMatch("is ambiguous");
    expect(await secondsOf(lines("1.234", "0,5"))).toBe(1234.5);
  });
});

describe("stamps", () => {
  const dayOf = async (stamp, options = {}, name = "Start") => {
    const totals = await totalsOf([`${name},From,To,Seconds`, `"${stamp}",3045550100,3045550101,60`], options).catch(
      firstReason,
    );
    return totals.rejections[0]?.reason ?? formatDay(totals.usage[0].day);
  };

  test.each([
    ...["2024-04-01T03:59:59Z", "2024-04-01 03:59:59.999+00", "2024-04-01T05:30:00+02:00", "2024-04-01 03:00 UTC"],
    ...["Mon, 01 Apr 2024 03:00:00 +0000", "Sun Mar 31 20:59:00 PDT 2024", "20240401T030000Z", "20240331235959"],
    ...[
      "1711940400",
      "1711940400000",
      "1711940400000000",
      "3/31/2024 11:59 PM",
      "3/31/24 12:01 am",
      "45382.99",
      "20240331",
    ],
  ])("%s is on 31 March in West Virginia", async (stamp) => {
    expect(await dayOf(stamp)).toBe("2024-03-31");
  });

  test("a header or the argument names the zone", async () => {
    expect(await dayOf("2024-04-01 03:00:00")).toBe("2024-04-01");
    expect(await dayOf("2024-04-01 03:00:00", {}, "Start Timestamp(UTC)")).toBe("2024-03-31");
    expect(await dayOf("2024-04-01T05:30:00Z", { state: "ID" })).toBe("2024-03-31");
    expect(await dayOf("2024-04-01T06:30:00Z", { state: "ID", timeZone: "Pacific" })).toBe("2024-03-31");
    expect(await dayOf("2024-04-01T04:30:00Z", { timeZone: "EST" })).toBe("2024-04-01");
    await expect(dayOf("2024-04-01", { timeZone: "Mars" })).rejects.toThrow('timeZone "Mars" is not a time zone');
  });

  test.each(["2024-02-30 10:00:00", "2024-03-15 24:30:00", "1.71E+09", "at noon"])("%s is rejected", async (stamp) => {
    expect(await dayOf(stamp)).toBe(`Start "${stamp}" is not a date and time.`);
  });

  describe("day or month first", () => {
    const on = (...dates) => [HEADER, ...dates.map((date) => `${date} 10:00,3045550100,3045550101,60`)];

    test("one date proves the order for its column", async () => {
      expect(await groupsOf(on("01/03/2024", "25/03/2024"))).toEqual(["2024-03 originating intrastate 2 120 2"]);
      expect((await totalsOf(on("03/25/2024", "25/03/2024"))).rejected).toBe(1);
    });

    test("without proof, month first is noted, and a European spelling refused", async () => {
      expect((await totalsOf(on("01/03/2024"))).notes).toEqual([expect.stringContaining("read month first")]);
      await expect(totalsOf(on("01.03.2024"))).rejects.toThrow("could have the day or the month first");
    });

    test("proof that comes too late stops the count", async () => {
      await expect(totalsOf(on(...Array(1_500).fill("01/03/2024"), "13/03/2024"))).rejects.toThrow("has the day first");
    });
  });

  test("every state has a zone, whose remembered offsets are the platform's own", () => {
    const instants = fc.integer({ min: Date.UTC(2024, 2, 9) / 1e3, max: Date.UTC(2024, 2, 12) / 1e3 });
    fc.assert(
      fc.property(fc.constantFrom(...STATES.names), instants, (state, seconds) => {
        const zone = mainZoneOf(state);
        const wall = new Date(seconds * 1e3).toLocaleString("sv-SE", { timeZone: zone.name });
        expect(seconds * 1e3 + zone.offsetAt(seconds * 1e3)).toBe(Date.parse(`${wall.replace(" ", "T")}Z`));
      }),
    );
    expect(STATES.names.map(mainZoneOf)).toContain(zoneNamed("America/Boise"));
  });
});

test("fingerprints tell near-identical records apart, and keep them as the tables grow", () => {
  const seen = new SeenRecords();
  const [print, prints] = [new Fingerprint(), new Int32Array(3)];
  const repeats = (row) => {
    print.reset();
    row.forEach((_, index) => new RecordCells(row).stir(index, index, print));
    print.write(prints, 0, 0);
    return seen.repeatsAmong(prints, 1)[0];
  };
  const rows = Array.from({ length: 100_000 }, (_, index) => [`c${index % 317}`, String(Math.floor(index / 317))]);
  expect([...rows, ["ab", "c"], ["a", "bc"], ["", "abc"], ["abc"]].filter(repeats)).toEqual([]);
  expect(rows.filter((row) => !repeats([...row, ""]))).toEqual([]);
});
