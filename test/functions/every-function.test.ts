import fc from "fast-check";
import { CATALOG } from "../../src/catalog/embedded";
import { ELEMENT_NAMES } from "../../src/catalog/elements";
import { evaluate, findFunction, FUNCTIONS, type NamedParameter, type WorksheetFunction } from "../../src/functions";
import { RatebookError } from "../../src/values/errors";
import { asSeen, ownRates } from "../support/call";

const each = (functions: readonly WorksheetFunction[]) => functions.map((fn) => [fn.id, fn] as const);
const SINGLE_VALUED = FUNCTIONS.filter((fn) => fn.result !== "table" && fn.result !== "row" && fn.id !== "TERM");

const anyCell = fc.oneof(
  fc.constantFrom(
    null,
    "",
    " ",
    0,
    -0,
    1,
    -1,
    true,
    false,
    1e308,
    5e-324,
    NaN,
    Infinity,
    60,
    2_958_465,
    "#N/A",
    "=1+1",
    "1e99",
    "%",
    "$",
    "()",
    "constructor",
    "__proto__",
  ),
  fc.double(),
  fc.integer(),
  fc.string(),
  fc.string({ unit: "binary" }),
);
const gridOf = (cell) =>
  fc
    .integer({ min: 1, max: 3 })
    .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 3 }));

/** A value that the parameter accepts, so that the rule behind it is reached. */
function plausible({ kind, choices, optional }: NamedParameter) {
  const value = {
    carrier: fc.constantFrom(...CATALOG.carriers.names),
    state: fc.constantFrom("WV", "WV", "WV", "ID", "CO"),
    date: fc.integer({ min: 44_000, max: 46_000 }),
    element: fc.constantFrom(...ELEMENT_NAMES.slice(0, 12)),
    zone: fc.constantFrom("North", "South"),
    choice: fc.constantFrom(...(choices ?? [""])),
    number: fc.oneof(
      fc.nat(60),
      fc.nat(9999),
      fc.nat(9_999_999).map((cents) => cents / 100),
    ),
    percent: fc.nat(100).map((points) => `${points}%`),
    text: fc.constantFrom("CHARGE", "America/Boise"),
    table: fc.constant(ownRates({ State: "FCC", Rate: 0.0007 })),
    arguments: anyCell,
  }[kind];
  return optional ? fc.option(value, { freq: 4 }) : value;
}

describe.each(each(FUNCTIONS))("%s", (_, fn) => {
  test("gives the results of its documented examples", async () => {
    for (const { args, result } of fn.examples) {
      const rows = typeof result === "object" ? result : [[result]];
      expect((await evaluate(fn, args)).slice(0, rows.length)).toEqual(rows);
    }
  });

  test("answers any input with finite numbers, text or explained errors", async () => {
    const argument = (parameter) => fc.oneof({ weight: 8, arbitrary: plausible(parameter) }, anyCell, gridOf(anyCell));
    await fc.assert(
      fc.asyncProperty(fc.tuple(...fn.parameters.map(argument)), async (args) => {
        const result = await evaluate(fn, args);
        expect(new Set(result.map((row) => row.length)).size).toBe(1);
        const wrong = result.flat().filter((cell) => {
          if (typeof cell === "number") return !Number.isFinite(cell) || Object.is(cell, -0);
          const text = cell instanceof RatebookError ? cell.message : cell;
          return typeof text !== "string" || text.includes("failed unexpectedly") || (text === "" && cell !== "");
        });
        expect(wrong).toEqual([]);
      }),
      { numRuns: 300 },
    );
  });
});

test.each(each(SINGLE_VALUED))("%s gives for a range what its cells give one by one", async (_, fn) => {
  const whole = (index) => fn.parameters[index].kind === "table";
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(...fn.parameters.map(plausible)), { minLength: 2, maxLength: 6 }),
      async (drawn) => {
        const calls = drawn.map((args) => args.map((value, index) => (whole(index) ? drawn[0][index] : value)));
        const columns = fn.parameters.map((_, index) =>
          whole(index) ? calls[0][index] : calls.map((args) => [args[index]]),
        );
        const singly = await Promise.all(calls.map(async (args) => (await evaluate(fn, args))[0]));
        expect(asSeen(await evaluate(fn, columns))).toEqual(asSeen(singly));
      },
    ),
    { numRuns: 40 },
  );
});

test.each(each(FUNCTIONS.filter((fn) => fn.id !== "EXPLAIN")))("EXPLAIN ends on the result of %s", async (id, fn) => {
  const check = async (args) => {
    const last = (await evaluate(fn, args)).at(-1);
    const explained = (await evaluate(findFunction("EXPLAIN"), [id, ...args])).at(-1);
    const [first] = last;
    if (last.length > 1) expect(explained.slice(0, last.length)).toEqual(last);
    else if (first instanceof RatebookError) expect(explained).toEqual(["Result", first.message, first.code]);
    else expect(explained.at(-1)).toBe(first);
  };
  await check(fn.examples[0].args);
  await fc.assert(fc.asyncProperty(fc.tuple(...fn.parameters.map(plausible)), check), { numRuns: 40 });
});

test.each(each(FUNCTIONS))(
  "%s has a tooltip for each argument, and its optional ones last",
  (_, { summary, parameters }) => {
    for (const text of [summary, ...parameters.map((parameter) => parameter.description)])
      expect(text).toMatch(/^.{8,254}\.$/);
    expect(parameters.map(({ optional }) => Number(optional)).join("")).toMatch(/^0*1*$/);
  },
);
