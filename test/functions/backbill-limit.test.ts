import { call, noFigure, serial } from "../support/call";

const limits = (carrier, state) =>
  call("BACKBILL_LIMIT", carrier, state, "2024-02-29", [["general", "audit", "estimate"]]);

test("each ground has its own limit, or none", () => {
  expect(limits("Clear Rate", "WV")).toEqual([[serial("2022-02-28"), serial("2022-02-28"), noFigure()]]);
  expect(limits("Teliax", "ID")).toEqual([[noFigure("no general limit"), serial("2023-02-28"), noFigure()]]);
  expect(limits("Intrado", "CO")).toEqual([[noFigure("no general limit"), serial("2022-02-28"), serial("2023-03-29")]]);
});
