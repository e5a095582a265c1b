import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { placeOfAreaCode } from "../../src/calls/fields/area-codes";
import { countCallFiles } from "../../src/calls/count-file";
import { fileSource } from "../../src/cli/files";
import { readSheets } from "../../src/files/read";
import { STATES } from "../../src/values/states";
import { bootAddIn } from "../support/office";

const pathOf = (name) => `../shared/calls/${name}`;
const rowsOf = async (name) => (await readSheets(await fileSource(pathOf(name))))[0].rows;
const OPTIONS = { state: "WV", direction: "originating" };
const expected = readFileSync(pathOf("plain.expected.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

describe("plain.csv gives its expected groups", () => {
  test("through the library", async () => {
    const totals = await countCallFiles([await fileSource(pathOf("plain.csv"))], OPTIONS);
    expect(totals.groups).toEqual(expected);
    expect(totals).toMatchObject({ records: 121, repeated: 1, rejected: 0 });
  });

  test("through the built function and office.js, with numbers as a sheet holds them", async () => {
    const cells = (await rowsOf("plain.csv")).map((row) =>
      row.map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))),
    );
    const { call } = await bootAddIn();
    const [rows] = await call([["CALL_MINUTES", [cells, "WV", "originating"]]]);
    expect(rows.slice(1, -3)).toEqual(expected.map(Object.values));
  });

  test("through the command", () => {
    const args = ["dist/cli.js", "calls", pathOf("plain.csv"), "--state", "WV", "--direction", "originating", "--json"];
    expect(JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })).groups).toEqual(expected);
  });
});

test("the Asterisk lab file has 14 records: 11 answered and 3 not", async () => {
  expect(await countCallFiles([await fileSource(pathOf("asterisk-custom-lab.csv"))], OPTIONS)).toMatchObject({
    ...{ records: 14, counted: 11, unanswered: 3, repeated: 0, rejected: 0 },
    groups: [{ jurisdiction: "unknown", seconds: 13 + 13 + 18 + 8 + 8 + 7 + 3 + 2 + 2 + 2 + 2, minutes: 2 }],
    layouts: [{ name: "Asterisk cdr_custom" }],
  });
});

test("the embedded area codes are the report's, and no others", async () => {
  const places = Array(1_000).fill(undefined);
  for (const [code, country, location, service] of (await rowsOf("area-codes.csv")).slice(1)) {
    if (service === "Toll-Free") places[code] = "toll-free";
    else if (country) places[code] = country === "US" ? STATES.find(location) : "abroad";
  }
  expect(places.map((_, code) => placeOfAreaCode(code))).toEqual(places);
});
