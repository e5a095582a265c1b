import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { ratebook, scratchFolder } from "../support/command";
import { invoice } from "../support/invoices";

const { folder, pathOf, fileOf } = scratchFolder();
/** UTF-8, each sheet to a file of its own, with values as they are stored. */
const EVERY_SHEET = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,false,false,false,false,-1";

function calc(format, file) {
  const profile = `-env:UserInstallation=${pathToFileURL(pathOf("profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", format, "--outdir", "opened", file], { cwd: folder });
}

const rowsOf = (name) => Papa.parse(readFileSync(pathOf(`opened/${name}.csv`), "utf8")).data;
const cents = (cell) => Math.round(Number(cell) * 100);

test("a written report opens in LibreOffice with the same totals", () => {
  const run = ratebook(["check", "assets/samples/invoice.csv", "--out", pathOf("report.xlsx"), "--json"]);
  const { totals } = JSON.parse(run.stdout);
  calc(EVERY_SHEET, "report.xlsx");

  const summary = rowsOf("report-Summary");
  const stated = (label) => cents(summary.find(([first]) => first === label)[1]);
  expect(["Billed", "Expected", "Overbilled", "Not in tariff", "Unverified"].map(stated)).toEqual(
    [totals.billed, totals.expected, totals.overbilled, totals.notInTariff, totals.unverified].map(cents),
  );
  expect(stated("Billed")).toBe(939_721);

  const lines = rowsOf("report-Checked lines");
  const header = lines.findIndex((row) => row.includes("Verdict"));
  const sumOf = (name) =>
    lines.slice(header + 1).reduce((sum, row) => sum + cents(row[lines[header].indexOf(name)] ?? 0), 0);
  expect(sumOf("Expected")).toBe(cents(totals.expected));
  expect(sumOf("Variance")).toBe(cents(totals.overbilled) + cents(totals.notInTariff) - cents(totals.underbilled));
});

test.each(["xlsx", "csv"])("LibreOffice runs none of an invoice's text from a written %s", (extension) => {
  const hostile = fileOf(
    "hostile.csv",
    invoice({ Element: "=6*7" }).map((row) => row.join()),
  );
  ratebook(["check", hostile, "--out", pathOf(`${extension}.${extension}`)]);
  calc("fods", `${extension}.${extension}`);
  const opened = readFileSync(pathOf(`opened/${extension}.fods`), "utf8");
  expect(opened).toContain("=6*7");
  expect(opened).not.toContain("table:formula");
});
