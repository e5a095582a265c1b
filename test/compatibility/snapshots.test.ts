import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { breaksBetween } from "../../scripts/snapshots/breaks";
import { figuresOf, needsNewVersion } from "../../scripts/snapshots/figures";
import { CATALOG } from "../../src/catalog/embedded";

test("the product keeps what was released, and its snapshots and generated pages are current", () => {
  const { status, stderr } = spawnSync(process.execPath, ["--import", "tsx", "scripts/generate.ts", "--check"], {
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

describe("a change to the surface", () => {
  const released = JSON.parse(readFileSync(`${__dirname}/surface.json`, "utf8"));
  const breaksAfter = (change) => {
    const changed = JSON.parse(JSON.stringify(released));
    change(changed);
    return breaksBetween(released, changed).join("; ");
  };

  test.each([
    ["a function that is gone", ({ ordered }) => delete ordered["TARIFFS arguments"], "TARIFFS arguments: gone"],
    [
      "arguments in another order",
      ({ ordered }) => ordered["CHARGE arguments"].reverse(),
      "carrier is no longer in place 1",
    ],
    ["a new required argument", ({ ordered }) => ordered["DUE_DATE arguments"].push("terms"), "must be optional"],
    ["an argument that becomes required", ({ ordered }) => (ordered["CHARGE arguments"][5] = "traffic"), "[traffic]"],
    ["a column put first", ({ ordered }) => ordered["RATE_CARD columns"].unshift("New"), "RATE_CARD columns"],
    ["an export that is gone", ({ sets }) => sets["library exports"].pop(), "library exports"],
    ["a flag that is gone", ({ sets }) => sets["ratebook calls"].pop(), "ratebook calls"],
  ])("%s is a break", (_, change, message) => {
    expect(breaksAfter(change)).toContain(message);
  });

  test("additions at the end are no break", () => {
    const extend = ({ ordered, sets }) => {
      ordered["DUE_DATE arguments"].push("[terms]");
      ordered["RATE_CARD columns"].push("New");
      sets["library exports"].push("more");
    };
    expect(breaksAfter(extend)).toBe("");
  });
});

test("a changed figure demands a later version, and a reworded caveat does not", () => {
  const demands = (change) => {
    const data = JSON.parse(JSON.stringify(CATALOG.data));
    change(data.tariffs[0], data);
    return needsNewVersion(figuresOf(CATALOG.data), figuresOf(data));
  };
  expect(demands((tariff) => (tariff.rates[0].price = "11.00"))).toBe(true);
  expect(demands((tariff) => (tariff.terms["due days"].value = "1"))).toBe(true);
  expect(demands((tariff, data) => ([tariff.rates[0].price, data.version] = ["11.00", "2020.01.1"]))).toBe(true);
  expect(demands((tariff, data) => ([tariff.rates[0].price, data.version] = ["11.00", "2999.01.1"]))).toBe(false);
  expect(demands((tariff) => (tariff.rates[0].caveats = ["other"]))).toBe(false);
});
