import { catalogSchema } from "../../src/catalog/checked-schema";
import { CATALOG } from "../../src/catalog/embedded";

function problemsAfter(change) {
  const data = JSON.parse(JSON.stringify(CATALOG.data));
  const idaho = data.tariffs.find((tariff) => tariff.state === "ID");
  change(
    idaho,
    idaho.rates.find((rate) => rate.miles?.over === 8),
    data,
  );
  return JSON.stringify(catalogSchema.safeParse(data).error?.issues ?? []);
}

test("the embedded catalog is valid", () => {
  expect(problemsAfter(() => {})).toBe("[]");
});

test.each([
  ["an overlapping period", (tariff) => tariff.rates.push({ ...tariff.rates[0], from: "2024-01-01" }), "overlapping"],
  ["an overlapping band", (_, band) => (band.miles.over = 7), "overlapping"],
  ["a gap between bands", (_, band) => (band.miles.over = 9), "gap between"],
  ["a band that ends early", (_, band) => (band.to = "2023-01-01"), "on 2023-01-02: a gap"],
  ["no open last band", (tariff) => (tariff.rates.find((rate) => rate.miles?.over === 50).miles.to = 99), "gap after"],
  ["a figure without a section", (_, band) => delete band.section, "section"],
  ["a figure without a date", (_, band) => delete band.from, "from"],
  ["a term without a section", (tariff) => delete tariff.terms["default PIU"].section, "default PIU"],
  ["a price in floating point", (_, band) => (band.price = 0.00048), "price"],
  ["an unknown element", (_, band) => (band.element = "switching"), "element"],
  ["an undeclared zone", (_, band) => (band.zone = "East"), "East is not declared"],
  ["a zone without a rate", (tariff) => (tariff.zones.East = []), "no rate for the zone East"],
  ["a caveat without a reading", (_, band) => (band.caveats = ["nope"]), "has no reading"],
  ["a rule without its term", (tariff) => delete tariff.terms["cancellation surcharge"], "needs the term"],
  ["a group with an unpriced part", (tariff) => tariff.meanings[0].elements.push("recording"), "has no rate"],
  ["a meaning without a wording", (tariff) => delete tariff.meanings[0].billedAs, "has no wording"],
  ["an allowance twice", (tariff) => tariff.allowances.push(tariff.allowances[0]), "one name"],
  ["two rules on withholding", (tariff) => (tariff.notice.payment.mayWithhold = false), "disagree"],
  ["a tariff twice", (tariff, _, data) => data.tariffs.push(tariff), "two tariffs"],
  ["overlapping caps", (_, __, data) => delete data.federalCaps[0].to, "caps overlap"],
])("%s is refused", (_, change, message) => {
  expect(problemsAfter(change)).toContain(message);
});
