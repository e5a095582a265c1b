import { call, noFigure } from "../support/call";

test("applies within five days of the request, if the carrier meets the date", () => {
  expect(
    call("EXPEDITE_CHARGE", "Teliax", "WV", "2024-03-04", [["2024-03-09"], ["2024-03-10"]], [["yes", false]]),
  ).toEqual([
    [250, 0],
    [0, 0],
  ]);
});

test("is not offered by the others", () => {
  expect(call("EXPEDITE_CHARGE", "Citynet", "WV", "2024-03-04", "2024-03-05")).toEqual(noFigure("not offered"));
});
