import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FUNCTIONS } from "../../src/functions";
import { callLater } from "../support/call";
import { PROFILE_NAMES } from "../support/native-host";
import { bootAddIn } from "../support/office";

const PICK = ["Teliax", "WV", 45_366];
let addIn: Awaited<ReturnType<typeof bootAddIn>>;
const call = async (id: string, ...args: unknown[]) => (await addIn.call([[id, args]]))[0];

beforeAll(async () => {
  addIn = await bootAddIn();
});

test("every function is in functions.json and answers a call with no arguments in its own words", async () => {
  const ids = FUNCTIONS.map(({ id }) => id);
  expect(addIn.functions.map(({ id }) => id)).toEqual(ids);
  const answers = await addIn.call(ids.map((id) => [id, []]));
  const silent = ids.filter((_, index) => !/missing|Teliax|empty|header/.test(JSON.stringify(answers[index])));
  expect(silent).toEqual([]);
});

test("the bundle, which is built without help text, works out and explains every example as the source does", async () => {
  const calls = FUNCTIONS.flatMap(({ id, examples }) =>
    examples.flatMap(({ args }): [string, unknown[]][] => [
      [id, [...args]],
      ["EXPLAIN", [id, ...args]],
    ]),
  );
  const answers = JSON.parse(JSON.stringify(await addIn.call(calls)));
  expect(answers).toEqual(await Promise.all(calls.map(([id, args]) => callLater(id, ...args))));
  expect(readFileSync(join(__dirname, "../../dist/functions.js"), "utf8")).not.toContain(FUNCTIONS[0].summary);
});

test("an error in an argument is named, and #N/A stays #N/A", async () => {
  const held = (basicValue: string) => ({ type: "Error", basicType: "Error", basicValue });
  const idaho = ["Teliax", "ID", 45_366, "local switching", "originating", null];
  expect(
    await addIn.call([
      ["ACCESSRATE", [held("#N/A"), ...PICK.slice(1), "local switching", "originating"]],
      ["ACCESSRATE", [...idaho, held("#N/A")]],
      ["ACCESSRATE", [...PICK, "local switching", "originating", held("#N/A"), held("#REF!")]],
      ["CHECK_INVOICE", [held("#REF!")]],
    ]),
  ).toEqual([
    { error: "#N/A", message: expect.stringContaining("carrier holds the error #N/A") },
    { error: "#N/A", message: expect.stringContaining("zone holds the error #N/A") },
    0.002273,
    { error: "#VALUE!", message: expect.stringContaining("lines holds the error #REF!") },
  ]);
});

describe.each(PROFILE_NAMES)("a result above 5 MB: %s", (profile) => {
  const line = (at: number) => ["local switching", "originating", 1000 + at, 0.0025, 9];
  const invoice = (length: number) => [
    ["Element", "Traffic", "Quantity", "Rate", "Amount"],
    ...Array.from({ length }, (_, at) => line(at)),
  ];

  test("arrives on the desktop. On the web it is an error that points to the pane, and names a size that arrives", async () => {
    const { call: send } = await bootAddIn(profile);
    const calls = [
      (rows: number) => send([["CHECK_INVOICE", [invoice(rows - 1), ...PICK]]]),
      (rows: number) => send([["CHARGE", [...PICK, "local switching", Array(rows).fill(["§ lots"]), "originating"]]]),
    ];
    for (const sized of profile === "web" ? calls : calls.slice(1)) {
      const [answer] = await sized(30_000);
      if (profile !== "web") {
        expect(answer).toHaveLength(30_000);
        continue;
      }
      expect(answer).toEqual({ error: "#VALUE!", message: expect.stringContaining("Ratebook pane") });
      const fitting = Number(/about ([\d,]+)/.exec(Object(answer).message)[1].replace(",", ""));
      expect(fitting).toBeGreaterThan(12_000);
      expect((await sized(fitting))[0]).toHaveLength(fitting);
    }
  });
});

test("a rate comes back as a number", async () => {
  expect(await call("ACCESSRATE", ...PICK, "local switching", "originating")).toBe(0.002273);
});

test("both kinds of error keep their message", async () => {
  expect(await call("ACCESSRATE", "Teliax", "CO", 45_366, "local switching", "originating")).toEqual({
    error: "#N/A",
    message: expect.stringContaining("WV"),
  });
  expect(await call("ACCESSRATE", "Teliax", "WV", 0, "local switching", "originating")).toEqual({
    error: "#VALUE!",
    message: expect.stringContaining("date"),
  });
});

test("a bad row, or an error in a row, spoils only its own cell", async () => {
  const quantities = [[125_000], ["lots"], [{ type: "Error", basicType: "Error", basicValue: "#DIV/0!" }], [1000]];
  expect(await call("CHARGE", ...PICK, "local switching", quantities, "originating")).toEqual([
    [284.13],
    [{ error: "#VALUE!", message: expect.stringContaining("lots") }],
    [{ error: "#VALUE!", message: expect.stringContaining("quantity holds the error #DIV/0!") }],
    [2.27],
  ]);
});

test("a range that is rated in slices comes back whole", async () => {
  const rows = (value: number) => Array.from({ length: 20_000 }, () => [value]);
  expect(await call("CHARGE", ...PICK, "local switching", rows(1_000_000), "originating")).toEqual(rows(2273));
});

test("repeating arguments reach EXPLAIN", async () => {
  const working = await call("EXPLAIN", "CHARGE", ...PICK, "local switching", 125_000, "originating");
  expect(JSON.stringify(working)).toContain("284.13");
});
