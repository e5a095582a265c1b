import { CATALOG } from "../../src/catalog/embedded";
import { findRate } from "../../src/catalog/find-rate";
import type { Rate } from "../../src/catalog/rate";
import { readOwnRates } from "../../src/catalog/read-own-rates";
import { pairLabel } from "../../src/taskpane/pick/pick";
import { cardLines, historyOf, search } from "../../src/taskpane/rates/card";
import { compareCarriers } from "../../src/taskpane/rates/comparison";
import { formatDay } from "../../src/values/calendar";
import { PICK } from "./support";

const BOOK = { catalog: CATALOG };
const figure = (rate: Rate) => (rate.status === "priced" ? rate.value.toNumber() : rate.status);
const withOwn = (...rows: (string | number)[][]) => ({
  ...BOOK,
  ownRates: readOwnRates(CATALOG, [["Carrier", "State", "Element", "Traffic", "Rate"], ...rows]),
});

test.each(CATALOG.tariffs)("$label: each line of the card asks for its own rate, and every rate has one", (tariff) => {
  const lines = cardLines(BOOK, { ...tariff, date: PICK.date });
  expect(new Set(lines.map(({ query }) => findRate(BOOK, query)))).toEqual(
    new Set(tariff.ratesInForce(PICK.date).map(({ rate }) => rate)),
  );
  expect(new Set(lines.map(({ key }) => key)).size).toBe(lines.length);
});

test("an own rate settles the line that refers elsewhere, and an interstate one gets its own", () => {
  const book = withOwn(["Teliax", "FCC", "LS", "terminating", 0.0007], ["Teliax", "FCC", "LS", "originating", 0.003]);
  expect(
    search(book, cardLines(book, PICK), "LS").flatMap(({ query, scope, rate }) =>
      query.element === "local switching" ? [[scope, figure(rate)]] : [],
    ),
  ).toEqual([
    ["originating", 0.002273],
    ["8YY", 0],
    ["terminating", 0.0007],
    ["federal rate · originating", 0.003],
  ]);
});

test.each([
  ["TSF", ["transport facility"]],
  ["800 query", ["8yy query"]],
  ["tandem sw", ["tandem switching"]],
  ["individual", ["direct-trunked transport"]],
  ["4.1.5.B", ["common trunk port"]],
  ["zebra", []],
])("searching for %s", (text, elements) => {
  expect([...new Set(search(BOOK, cardLines(BOOK, PICK), text).map(({ query }) => query.element))]).toEqual(elements);
});

test("a rate's history has each step", () => {
  const [line] = search(BOOK, cardLines(BOOK, { ...PICK, carrier: "Intrado", state: "CO" }), "8yy query");
  expect(historyOf(BOOK, line!).map(({ from, rate }) => [formatDay(from!), figure(rate)])).toEqual([
    ["2021-07-01", 0.0035],
    ["2022-07-01", 0.00185],
    ["2023-07-01", 0.0002],
  ]);
});

test("the comparison puts the cheapest first, and gives a reason in place of a missing figure", () => {
  const compared = compareCarriers(withOwn(["Acme", "OH", "LS", "any", 0.001]), {
    day: PICK.date,
    traffic: "terminating",
    route: "direct",
    miles: 10,
  });
  const shown = Object.fromEntries(
    compared.map((each) => [pairLabel(each), "total" in each ? each.total.toNumber() : each.reason]),
  );
  expect(shown).toMatchObject({
    "Acme OH": 0.001,
    "Teliax WV": expect.stringMatching(/FCC Tariff No. 1/),
    "Intrado CO": expect.stringMatching(/not offered/),
  });
  const figures = Object.values(shown).filter((each) => typeof each === "number");
  expect(Object.values(shown).slice(0, figures.length)).toEqual([...figures].sort((a, b) => a - b));
});
