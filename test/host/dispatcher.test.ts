import { FUNCTIONS } from "../../src/functions";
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
    [{ error: "#VALUE!", message: expect.stringContaining("#DIV/0!") }],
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
