import { badInput, call, noFigure } from "../support/call";

test("Citynet's 1.5% a month runs from the day of assignment", () => {
  expect(
    call("COLLECTION_FEE", "Citynet", "WV", "2024-03-01", [["2024-03-01"], ["2024-04-01"], ["2024-04-02"]], 2000),
  ).toEqual([[0], [30], [60]]);
  expect(call("COLLECTION_FEE", "Citynet", "WV", "2024-03-01", "2024-03-11", 2000, "daily")).toBe(10);
});

test("other tariffs have no such rate, and payment cannot come first", () => {
  expect(call("COLLECTION_FEE", "Teliax", "WV", "2024-03-01", "2024-04-01", 2000)).toEqual(
    noFigure("collection fee rate"),
  );
  expect(call("COLLECTION_FEE", "Citynet", "WV", "2024-03-01", "2024-02-01", 2000)).toEqual(badInput("paidDate"));
});
