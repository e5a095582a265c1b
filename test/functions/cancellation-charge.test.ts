import { badInput, call, noFigure, ownRates, working } from "../support/call";

const charge = (...args) => call("CANCELLATION_CHARGE", ...args);

test("Teliax is free for three business days, then charges the NRC and $250", () => {
  expect(charge("Teliax", "WV", "2024-03-01", [["2024-03-06"], ["2024-03-07"]], 313.25)).toEqual([[0], [563.25]]);
  expect(charge("Teliax", "WV", "2024-03-01", "2024-03-07", "")).toEqual(badInput("nonrecurringCharge"));
});

test("only Teliax's own holidays stop the count", () => {
  expect(charge("Teliax", "ID", "2024-05-24", "2024-05-30", 100)).toBe(0);
  // Washington's Birthday is federal, but not one of its six.
  expect(charge("Teliax", "ID", "2024-02-16", "2024-02-22", 100)).toBe(350);
});

test("an expedited order adds that charge, and the conflict is shown", () => {
  const args = ["Teliax", "WV", "2024-03-01", "2024-03-07", 100, null, true];
  expect(charge(...args)).toBe(600);
  expect(working("CANCELLATION_CHARGE", ...args)).toContain("§4.1.3 says individual case");
});

test("Citynet's flat fee starts on the confirmation date", () => {
  expect(charge("Citynet", "WV", "2024-03-01", [["2024-03-07"], ["2024-03-08"]], null, "2024-03-08")).toEqual([
    [0],
    [1500],
  ]);
  expect(charge("Citynet", "WV", "2024-03-01", "2024-03-07")).toEqual(badInput("confirmationDate"));
});

test("an individual case has a figure only in own rates", () => {
  const args = ["Clear Rate", "WV", "2024-03-01", "2024-03-07", null, null, null];
  expect(charge(...args)).toEqual(noFigure("individual case"));
  expect(charge(...args, ownRates({ Carrier: "Clear Rate", Element: "cancellation", Rate: 400 }))).toBe(400);
});
