import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { APRIL, MARCH, MAY } from "../register/support";
import { ratebook, scratchFolder } from "../support/command";

const { folder, pathOf, fileOf } = scratchFolder();

function savedByCalc(file, outdir) {
  const profile = `-env:UserInstallation=${pathToFileURL(pathOf("profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", outdir, file], { cwd: folder });
  return pathOf(`${outdir}/register.xlsx`);
}

function check(rows, register) {
  const run = ratebook([
    "check",
    fileOf(
      "bill.csv",
      rows.map((row) => row.join(",")),
    ),
    "--register",
    register,
    "--json",
  ]);
  expect(run.stderr).toBe("");
  return JSON.parse(run.stdout).disputes.map(({ invoice, credited, open }) => [invoice, credited, open]);
}

test("a register goes from month to month through saves by LibreOffice, and its tables stay tables", () => {
  check(MARCH, pathOf("register.xlsx"));
  const april = savedByCalc("register.xlsx", "april");
  check(APRIL, april);
  const may = savedByCalc(april, "may");
  expect(check(MAY, may)).toEqual([
    ["EX-301", "72.70", "0.00"],
    ["EX-401", "0.00", "158.10"],
  ]);

  const tables = Object.entries(unzipSync(readFileSync(may))).flatMap(([path, bytes]) =>
    path.startsWith("xl/tables/") ? [strFromU8(bytes)] : [],
  );
  expect(tables).toHaveLength(7);
  // Two lines in March, three in April and two in May.
  expect(tables.find((xml) => xml.includes("RatebookCharges"))).toMatch(/<table [^>]*ref="A1:Y8"/);
});
