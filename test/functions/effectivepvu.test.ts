import { badInput, call, noFigure } from "../support/call";

const pvu = (...args) => call("EFFECTIVEPVU", ...args);

test.each([
  ["Teliax", "WV", 0.1, 0.05, 0.145],
  ["Teliax", "ID", 0.1, 0, 0.1],
  ["Teliax", "WV", 1, 0.37, 1],
  ["Clear Rate", "WV", 0.4, 0.1, 0.46],
  ["Clear Rate", "WV", 0, 0.1, 0.1],
  ["Clear Rate", "WV", 1, 0.1, 1],
  ["Intrado", "CO", 0.4, 0.1, 0.46],
  ["Intrado", "CO", 0, 0.1, 0.1],
  ["Intrado", "CO", 1, 0.1, 1],
])("%s %s's own example: A %d and B %d give %d", (carrier, state, a, b, effective) => {
  expect(pvu(a, b, carrier, state)).toBe(effective);
});

test("Intrado rounds to a whole percent, half up", () => {
  expect(pvu([[0.1], [0.11]], 0.05, "Intrado", "CO")).toEqual([[0.15], [0.15]]);
});

test("a blank A gives B, except where the default is not on file", () => {
  expect(pvu("", 0.1)).toBe(0.1);
  expect(pvu(null, 0.1, "Clear Rate", "WV")).toBe(0.1);
  expect(pvu("", 0.1, "Intrado", "CO")).toEqual(noFigure("FCC statistic"));
});

test("a tariff without a rule, or half a tariff, is refused", () => {
  expect(pvu(0.1, 0.1, "Citynet", "WV")).toEqual(noFigure("no rule"));
  expect(pvu(0.1, 0.1, "Teliax")).toEqual(badInput("state is missing"));
  expect(pvu(0.1, 0.1, 0, "WV")).toEqual(badInput("carrier is missing"));
});

test("bare numbers share one scale within a call", () => {
  expect(pvu(40, 10)).toBe(0.46);
  expect(pvu(1, 10)).toBe(0.109);
  expect(pvu("40%", 0.1)).toBe(0.46);
  expect(pvu(40, "0.5%")).toBe(0.403);
  expect(pvu([[40], [1]], 0)).toEqual([[0.4], [0.01]]);
  expect(pvu(40, 0.1)).toEqual(badInput("mixes"));
});

test("a value off the scale spoils only its own cell", () => {
  expect(pvu([[0.1], [40], [140]], 0.05)).toEqual([[0.145], [badInput("mixes")], [badInput("0% to 100%")]]);
});
