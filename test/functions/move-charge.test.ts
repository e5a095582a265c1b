import { call, MARCH, noFigure } from "../support/call";

test("half within a building; in full, with the old minimum, to another", () => {
  expect(
    call("MOVE_CHARGE", "Clear Rate", "WV", MARCH, 313.25, [["same building", "different building"]], 120),
  ).toEqual([[156.63, 433.25]]);
});

test("Teliax has no rule for moves", () => {
  expect(call("MOVE_CHARGE", "Teliax", "WV", MARCH, 100, "same building")).toEqual(noFigure("move"));
});
