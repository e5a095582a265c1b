import { call, MARCH, noFigure } from "../support/call";

test("Clear Rate may ask for one month; Citynet only for special construction", () => {
  expect(call("ADVANCE_LIMIT", [["Clear Rate"], ["Citynet"], ["Teliax"]], "WV", MARCH, 1234.56)).toEqual([
    [1234.56],
    [noFigure("special construction")],
    [noFigure()],
  ]);
});
