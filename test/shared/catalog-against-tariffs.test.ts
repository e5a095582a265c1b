// Holds the data against the filed text, in both directions.
import { readFileSync } from "node:fs";
import { TARIFF_FILES } from "../../src/catalog/tariffs";
import type { TariffData } from "../../src/catalog/schema";

const fileOf = ({ carrier, state }: TariffData) => `${carrier} ${state}`.toLowerCase().replaceAll(" ", "-");
const SCANNED = ["teliax-wv", "teliax-id", "clear-rate-wv", "intrado-co", "citynet-wv"];

describe.each(SCANNED)("%s", (file) => {
  const tariff = (TARIFF_FILES as TariffData[]).find((data) => fileOf(data) === file);
  const text = readFileSync(`../shared/tariffs/${file}.txt`, "utf8");
  const printed = new Set(
    [...text.matchAll(/\\\$ ?([\d.,]*\d)/g)].map(([, figure]) => Number(figure.replace(/^0,/, "0.").replace(",", ""))),
  );
  const prices = tariff.rates.map(({ price }) => Number(price)).filter((price) => price > 0);

  test("every price is printed in the tariff", () => {
    expect(prices.filter((price) => !printed.has(price))).toEqual([]);
  });

  test("every dollar figure in the tariff is in the data", () => {
    const held = [0, ...prices, ...Object.values(tariff.terms).map((term) => Number(term["value"]))];
    expect([...printed].filter((figure) => !held.includes(figure))).toEqual([]);
  });

  test("every section cited is in the tariff", () => {
    const cited = [
      ...tariff.rates,
      ...Object.values(tariff.routes),
      ...Object.values(tariff.terms),
      ...Object.values(tariff.rules),
    ];
    const numbers = cited.map(({ section }) => /^[\d.]*\d/.exec(section)[0]);
    expect(numbers.filter((number) => !text.includes(number))).toEqual([]);
  });
});
