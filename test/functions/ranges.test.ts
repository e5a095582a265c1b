import { evaluate, findFunction } from "../../src/functions";
import { asSeen, badInput, call, MARCH, noFigure } from "../support/call";

test("a row against a column makes a grid, and a bad cell spoils only itself", () => {
  expect(
    call("ACCESSRATE", "Teliax", "WV", MARCH, [["LS"], ["TS"], ["#REF!"]], [["originating", "terminating"]]),
  ).toEqual([
    [0.002273, noFigure("FCC")],
    [0.001684, noFigure("FCC")],
    [badInput("#REF!"), badInput("#REF!")],
  ]);
});

test("ranges of different sizes are refused by name", () => {
  expect(call("EFFECTIVEPVU", [[0.1], [0.2], [0.3]], [[0.1], [0.2]])).toEqual(
    badInput("pvuA has 3 rows and pvuB has 2"),
  );
});

test("a grid too large for a sheet is refused", () => {
  expect(call("EFFECTIVEPVU", Array(2000).fill([0.1]), [Array(2000).fill(0.1)])).toEqual(badInput("2000 × 2000"));
});

test("a long column is rated in slices, in order", async () => {
  const quantities = Array.from({ length: 10_000 }, (_, row) => [row]);
  const pending = evaluate(findFunction("CHARGE"), ["Teliax", "WV", MARCH, "paper invoice", quantities]);
  expect(pending).toBeInstanceOf(Promise);
  expect(asSeen(await pending)).toEqual(quantities.map(([count]) => [count * 15]));
});
