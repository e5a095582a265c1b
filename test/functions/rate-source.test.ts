import { call, MARCH, ownRates } from "../support/call";

const source = (...args) => call("RATE_SOURCE", ...args);

test("names the tariff, section, date and the age of the copy", () => {
  expect(source("Teliax", "ID", MARCH, "LS", "orig", null, "North")).toMatch(
    /^Teliax ID §4\.1\.5\.A, effective 2022-08-15\..*no page after 2023-08-01/,
  );
});

test.each([
  [["Teliax", "WV", MARCH, "returned check"], "§2.9.5 says $25"],
  [["Teliax", "WV", MARCH, "8yy query"], "inferred"],
  [["Teliax", "WV", MARCH, "cancellation"], "§4.1.3"],
  [["Clear Rate", "WV", MARCH, "CTP"], "scan moved"],
  [["Intrado", "CO", MARCH, "TSF", "orig"], "decimal point"],
])("%j carries its caveat", (args, caveat) => {
  expect(source(...args)).toContain(caveat);
});

test("gives the reason as text where there is no rate", () => {
  expect(source("Teliax", "WV", MARCH, "LS", "terminating")).toContain("FCC Tariff No. 1");
  expect(source("Telix", "WV", MARCH, "LS", "terminating")).toContain("Did you mean Teliax?");
  expect(source("Teliax", "WV", "soon", "LS")).toContain("is not a date");
});

test("says when a rate is the user's", () => {
  const own = ownRates({ Rate: 0.002, Source: "Contract 7" });
  expect(source("Teliax", "WV", MARCH, "LS", "orig", null, null, own)).toBe("Your own rates, row 2 (Contract 7).");
});
