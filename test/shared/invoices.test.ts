import { readFileSync } from "node:fs";
import { fileSource } from "../../src/cli/files";
import { checkInvoice } from "../../src";
import { readSheets } from "../../src/files/read";
import { ratebook } from "../support/command";
import { bootAddIn } from "../support/office";

describe.each(["plain", "as-saved"])("every row of %s.csv gets its verdict, amount and flags", (name) => {
  const path = `../shared/invoices/${name}.csv`;
  const wanted = readFileSync(path.replace(".csv", ".expected.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const expectWanted = (lines) => {
    const found = wanted.map((each) => lines.find(({ row }) => row === each.row));
    expect(found).toMatchObject(wanted);
    expect(lines.filter((line) => !found.includes(line) && !/^(skipped|Verdict)$/.test(line.verdict))).toEqual([]);
  };

  test("through the command", () => {
    expectWanted(JSON.parse(ratebook(["check", path, "--json"]).stdout).lines);
  });

  test("through the library", async () => {
    expectWanted((await checkInvoice(readFileSync(path))).lines);
  });

  test.each([
    ["text", (cell) => cell],
    ["numbers, and 0 for a blank", (cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))],
    ["null for a blank", (cell) => cell || null],
  ])("through the built function and office.js, with %s", async (_, asSent) => {
    const [{ rows }] = await readSheets(await fileSource(path));
    const width = Math.max(...rows.map((row) => row.length));
    const cells = rows.map((row) => Array.from({ length: width }, (_, column) => asSent(row[column] ?? "")));
    const [result] = await (await bootAddIn()).call([["CHECK_INVOICE", [cells]]]);
    expectWanted(
      result.map(([verdict, , expected, , flags], index) => ({
        row: index + 1,
        verdict,
        expected: typeof expected === "number" ? expected.toFixed(2) : null,
        flags: flags ? flags.split(", ") : [],
      })),
    );
  });
});
