import { badInput, call, noFigure } from "../support/call";

const OUTCOMES = [["paid and won", "withheld and lost", "withheld and won", "paid and lost"]];
const interest = (carrier, state, ...rest) =>
  call("DISPUTE_INTEREST", carrier, state, "2024-03-01", "2024-05-13", 10_000, ...rest);

test("Teliax and Clear Rate apply the late factor either way", () => {
  expect(interest("Teliax", "WV", OUTCOMES)).toEqual([[450, 450, 0, 0]]);
  expect(interest("Clear Rate", "WV", OUTCOMES, "daily")).toEqual([[365, 365, 0, 0]]);
});

test("Intrado pays 0.34% a year on a refund", () => {
  // 73 days are a fifth of a year.
  expect(interest("Intrado", "CO", OUTCOMES)).toEqual([[6.8, 450, noFigure("paid when due"), 0]]);
});

test("Citynet leaves it to the commission", () => {
  expect(interest("Citynet", "WV")).toEqual(noFigure("§1.3.1.C"));
});

test("a settlement before the payment is refused", () => {
  expect(call("DISPUTE_INTEREST", "Teliax", "WV", "2024-03-01", "2024-02-01", 1)).toEqual(badInput("settledDate"));
});
