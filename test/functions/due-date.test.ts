import { call, noFigure, serial } from "../support/call";

test.each([
  ["Teliax", "WV", "2024-03-05", "2024-04-04"],
  ["Teliax", "ID", "2024-01-31", "2024-02-28"],
  ["Intrado", "CO", "2024-08-01", "2024-08-31"],
  ["Citynet", "WV", "2024-08-03", "2024-08-03"],
  ["Clear Rate", "WV", "2024-03-05", "2024-04-04"],
])("%s %s, invoiced %s, is due %s", (carrier, state, invoiced, due) => {
  expect(call("DUE_DATE", carrier, state, invoiced)).toBe(serial(due));
});

test.each([
  ["a weekend, then Labor Day", "2024-08-01", "2024-09-03"],
  ["Juneteenth", "2024-05-20", "2024-06-20"],
  ["no Juneteenth yet", "2020-05-20", "2020-06-19"],
  ["New Year's Day kept on December 31", "2021-12-01", "2022-01-03"],
  ["July 4 kept on the Monday", "2021-06-04", "2021-07-06"],
  ["Thanksgiving", "2024-10-29", "2024-11-29"],
  ["Columbus Day", "2024-09-14", "2024-10-15"],
  ["Memorial Day on the 31st", "2021-05-01", "2021-06-01"],
])("Clear Rate moves past %s", (_, invoiced, due) => {
  expect(call("DUE_DATE", "Clear Rate", "WV", invoiced)).toBe(serial(due));
});

test("an invoice older than the tariff has no rule", () => {
  expect(call("DUE_DATE", "Teliax", "WV", "2021-05-19")).toEqual(noFigure("before 2021-05-20"));
});
