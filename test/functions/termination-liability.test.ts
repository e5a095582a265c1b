import { call, MARCH, noFigure } from "../support/call";

const liability = (carrier, state) => call("TERMINATION_LIABILITY", carrier, state, MARCH, 350, 7.5, 200, 75);

test("Clear Rate adds its costs to the rest of the term; Intrado does not", () => {
  expect(liability("Clear Rate", "WV")).toBe(2900);
  expect(liability("Intrado", "CO")).toBe(2625);
});

test("the others leave it to a contract", () => {
  expect(liability("Teliax", "ID")).toEqual(noFigure("term agreement"));
  expect(liability("Citynet", "WV")).toEqual(noFigure("special construction"));
});
