import { join } from "node:path";
import { ratebook, scratchFolder } from "../support/command";

const { pathOf, fileOf } = scratchFolder();
const MATRIX = join(__dirname, "../rate-pages/matrix.pdf");
const FILER = ["--carrier", "Example Tel", "--state", "NE"];

test.each(["rates.xlsx", "rates.csv"])("the table in %s prices a bill as it stands", (name) => {
  const { stdout } = ratebook(["rates", MATRIX, ...FILER, "--out", pathOf(name)]);
  expect(stdout).toContain(
    "Local switching, originating: $0.011420 per minute, from 2023-07-01 (Tariff No. 2 §5.2, Original Page 41)",
  );
  const bill = fileOf("bill.csv", ["Description,Quantity,Amount", "LS Orig,100000,1500.00", "LS Term,100000,70.00"]);
  const check = ratebook(["check", bill, ...FILER, "--date", "2024-03-15", "--own-rates", pathOf(name), "--json"]);
  const [originating, terminating] = JSON.parse(check.stdout).lines;
  expect(originating).toMatchObject({ expected: "1142.00", source: expect.stringContaining("§5.2, Original Page 41") });
  expect(terminating.verdict).toBe("unverified");
});

test("says what a filing changes against the catalog", () => {
  const page = fileOf("page.txt", ["Effective: July 1, 2024", "4.1 Rates", "Service Order Charge ..... $30.00"]);
  const { stdout } = ratebook(["rates", page, "--carrier", "Teliax", "--state", "WV"]);
  expect(stdout).toContain("Service order: $25.00 on file, and $30.00 in this filing from 2024-07-01.");
});

test("says so where a file has no rates, and refuses what it cannot use", () => {
  expect(ratebook(["rates", fileOf("letter.txt", ["Dear customer"]), ...FILER]).stdout).toContain(
    "No rates were found",
  );
  expect(ratebook(["rates", pathOf("none.pdf"), ...FILER])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no such file"),
  });
  expect(ratebook(["rates", MATRIX, ...FILER, "--out", pathOf("rates.pdf")]).status).toBe(2);
});
