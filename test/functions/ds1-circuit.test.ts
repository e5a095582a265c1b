import { call, MARCH, noFigure } from "../support/call";

const circuit = (...args) => call("DS1_CIRCUIT", "Citynet", "WV", MARCH, ...args);

test("adds two local channels, the band's fixed part and $50 a mile", () => {
  expect(circuit([[0], [3], [3.1], [30]])).toEqual([[700], [1000], [1075], [2400]]);
});

test("takes a count of channels, and multiplexing", () => {
  expect(circuit(5, 1, [["none", "voice", "DS1 to DS0"]])).toEqual([[775, 1025, 1075]]);
});

test("only local channels cost anything to install", () => {
  expect(circuit(12, "", "voice", "installation")).toBe(1500);
});

test("the others do not offer it", () => {
  expect(call("DS1_CIRCUIT", "Teliax", "WV", MARCH, 5)).toEqual(noFigure("not offered"));
});
