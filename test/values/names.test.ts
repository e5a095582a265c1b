import { Vocabulary } from "../../src/values/names";
import { STATES } from "../../src/values/states";

test.each(["WV", "wv", "W.V.", "W. Va.", "WVa", "West  Virginia", "WEST-VIRGINIA"])("%s is West Virginia", (cell) => {
  expect(STATES.find(cell)).toBe("WV");
});

test("a near miss is suggested and never taken", () => {
  expect(STATES.find("Colorodo")).toBeUndefined();
  expect(() => STATES.read("Colorodo", "state")).toThrow("Did you mean CO?");
  expect(STATES.nearest("ZZ")).toBeUndefined();
});

test("one spelling cannot mean two names", () => {
  expect(() => new Vocabulary({ a: ["x-1"], b: ["X 1"] })).toThrow("both a and b");
});
