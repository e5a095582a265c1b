import { badInput, call, noFigure, serial } from "../support/call";

const deadline = (...args) => call("DISPUTE_DEADLINE", ...args);

test("counts from the invoice, whenever it arrived", () => {
  expect(deadline("Teliax", "ID", "2024-03-05", "2024-03-20")).toBe(serial("2024-07-03"));
  expect(deadline("Clear Rate", "WV", "2024-03-05", "2024-03-20")).toBe(serial("2024-05-04"));
});

test("Intrado counts from receipt, or else from the invoice", () => {
  expect(deadline("Intrado", "CO", "2024-03-05", [["2024-03-08"], [0]])).toEqual([
    [serial("2024-06-06")],
    [serial("2024-06-03")],
  ]);
  expect(deadline("Intrado", "CO", "2024-03-05", "2024-03-04")).toEqual(badInput("receivedDate"));
});

test("a tariff with no fixed limit says so", () => {
  expect(deadline("Teliax", "WV", "2024-03-05")).toEqual(noFigure("reasonable period"));
  expect(deadline("Citynet", "WV", "2024-03-05")).toEqual(noFigure("§2.3.2"));
});

test("a date of receipt is not read where the tariff counts from the invoice", () => {
  expect(call("DISPUTE_DEADLINE", "Teliax", "ID", "2024-03-05", "lost")).toBe(serial("2024-07-03"));
  expect(call("DISPUTE_DEADLINE", "Intrado", "CO", "2024-03-05", "lost")).toMatchObject({ error: "#VALUE!" });
});
