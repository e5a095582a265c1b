import { badInput, call, noFigure } from "../support/call";

const charge = (changed) => call("DATE_CHANGE_CHARGE", "Teliax", "WV", "2024-03-04", "2024-03-20", changed);

test("a date under five business days away is also an expedite", () => {
  expect(["2024-03-08", "2024-03-11", "2024-03-20"].map(charge)).toEqual([300, 50, 0]);
});

test("a delay of more than thirty days cancels the order", () => {
  expect(["2024-04-19", "2024-04-20"].map(charge)).toEqual([50, noFigure("CANCELLATION_CHARGE")]);
});

test("a date in the past, or a tariff without the charge, is refused", () => {
  expect(charge("2024-03-01")).toEqual(badInput("newDate"));
  expect(call("DATE_CHANGE_CHARGE", "Intrado", "CO", "2024-03-04", "2024-03-20", "2024-03-25")).toEqual(
    noFigure("not offered"),
  );
});
