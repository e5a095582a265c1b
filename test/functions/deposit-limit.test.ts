import { call, MARCH, noFigure } from "../support/call";

test("is the tariff's months of charges, where it names them", () => {
  const tariffs = [
    [["Teliax"], ["Teliax"], ["Clear Rate"], ["Citynet"], ["Intrado"]],
    [["WV"], ["ID"], ["WV"], ["WV"], ["CO"]],
  ];
  expect(call("DEPOSIT_LIMIT", ...tariffs, MARCH, 1000.01)).toEqual([
    [2000.02],
    [2000.02],
    [1500.02],
    [noFigure("§2.4.1")],
    [noFigure()],
  ]);
});
