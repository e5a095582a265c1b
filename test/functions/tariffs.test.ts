import { table } from "../support/call";
import { CATALOG } from "../../src/catalog/embedded";

test.each([
  ["Citynet", "WV", "2005-12-15", "2019-07-01"],
  ["Clear Rate", "WV", "2012-09-03", "2017-07-01"],
  ["Intrado", "CO", "2020-04-14", "2021-07-31"],
  ["Teliax", "ID", "2019-05-10", "2023-08-01"],
  ["Teliax", "WV", "2021-05-20", "2022-08-02"],
])("lists %s %s from %s, with its newest page and the catalog's version", (Carrier, State, From, newest) => {
  expect(table("TARIFFS")).toContainEqual(
    expect.objectContaining({ Carrier, State, From, "Newest page": newest, "Catalog version": CATALOG.version }),
  );
});
