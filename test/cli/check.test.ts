import { existsSync, linkSync, readdirSync, readFileSync } from "node:fs";
import readXlsx from "read-excel-file/node";
import { invoice } from "../support/invoices";
import { ratebook, scratchFolder } from "../support/command";

const { folder, pathOf, fileOf } = scratchFolder();
const csvOf = (name, rows) =>
  fileOf(
    name,
    rows.map((row) => row.join()),
  );
const right = csvOf("right.csv", invoice({}));
const wrong = csvOf("wrong.csv", [
  ["Access bill"],
  ...invoice({ Rate: 0.0025, Amount: 250 }, { Traffic: "terminating", Rate: 0, Amount: 0 }),
]);
const json = (...args) => JSON.parse(ratebook(["check", ...args, "--json"]).stdout);

test("--json numbers rows as a spreadsheet does, with money as text", () => {
  expect(json(wrong)).toMatchObject({
    lines: [
      { row: 3, verdict: "overbilled", billed: "250.00", expected: "227.30", variance: "22.70", flags: [] },
      { row: 4, verdict: "unverified", billed: "0.00", expected: null, variance: null },
    ],
    totals: { billed: "250.00", expected: "227.30", overbilled: "22.70" },
  });
});

test("the summary names each finding with its source", () => {
  const { stdout, stderr } = ratebook(["check", wrong]);
  expect(stderr).toBe("");
  expect(stdout).toMatch(/Overbilled +\$22\.70/);
  expect(stdout).toMatch(/^\$22\.70 to dispute/);
  expect(stdout).toMatch(/\$22\.70 +Row 3.*\n.*§4\.1\.5\.A/);
});

test("the status is 1 only with --strict and a finding", () => {
  const total = fileOf("total.csv", [readFileSync(right, "utf8"), `Total${",".repeat(15)}300`]);
  const calls = [[wrong], [right, "--strict"], [wrong, "--strict"], [total, "--strict"]];
  expect(calls.map((args) => ratebook(["check", ...args]).status)).toEqual([0, 0, 1, 1]);
});

test("standard input, with the carrier, state and date, a column and a description given as flags", () => {
  const flags = ["--carrier", "Teliax", "--state", "WV", "--date", "3/15/2024", "--column", "quantity=Vol"];
  const run = ratebook(
    ["check", "-", ...flags, "--element", "SO X=service order", "--json"],
    "Item,Vol,Amount\nSO X,2,50",
  );
  expect(JSON.parse(run.stdout).lines).toMatchObject([{ verdict: "ok" }]);
});

test("--own-rates settles a federal line, and a bad row is named", () => {
  const header = "Carrier,State,Element,Rate";
  const rates = fileOf("rates.csv", [header, "Teliax,FCC,LS,0.0007"]);
  expect(json(wrong, "--own-rates", rates).lines[1]).toMatchObject({ verdict: "underbilled", expected: "70.00" });
  const bad = fileOf("bad-rates.csv", [header, "Teliax,FCC,LS,0.0007", "Teliax,FCC,CTP,cheap"]);
  expect(ratebook(["check", wrong, "--own-rates", bad])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("row 3"),
  });
});

test("--calls finds minutes above the records, and puts them in the claim", () => {
  // 50 calls of 1,000 minutes are half of what is billed.
  const records = Array.from(
    { length: 50 },
    (_, call) => `2024-03-${String(1 + (call % 31)).padStart(2, "0")} 0${call % 7}:00:00,3045550100,3045550101,60000`,
  );
  const calls = ["--calls", fileOf("calls.csv", ["Start,From,To,Seconds", ...records]), "--direction", "originating"];
  expect(json(right, ...calls, "--claim", pathOf("usage.html")).calls).toMatchObject({
    claim: "113.65",
    findings: [{ status: "inflated", billed: 100_000, measured: 50_000 }],
  });
  expect(readFileSync(pathOf("usage.html"), "utf8")).toMatch(/Usage above the call records.*\$113\.65/);
  expect(ratebook(["check", right, ...calls, "--strict"]).status).toBe(1);
  expect(json(right, ...calls, "--tolerance", "100%").calls.findings).toMatchObject([{ status: "agrees" }]);
});

test("a bad file among several is named and gives status 2, and the others are still checked", () => {
  const run = ratebook(["check", fileOf("damaged.pdf", ["%PDF-1.4"]), pathOf("absent.csv"), wrong, "--json"]);
  expect(run.status).toBe(2);
  expect(run.stderr).toMatch(/damaged\.pdf.*\n.*absent\.csv/);
  expect(JSON.parse(run.stdout)).toMatchObject({ toDispute: "22.70", failures: [{}, {}] });
});

describe("questions", () => {
  const FLAT = { Element: "entrance facility ds1", Traffic: null, Quantity: 1, Rate: null, Amount: 150 };
  const twice = csvOf("twice.csv", invoice(FLAT, FLAT));

  test("an open one is in no claim until --answer claims it", () => {
    const open = json(twice);
    const [{ id, amount }] = open.questions;
    expect([open.questions.length, open.lines[1].question]).toEqual([1, id]);
    const claimed = json(twice, "--answer", `${id}=claim`);
    expect(Number(claimed.toDispute)).toBe(Number(open.toDispute) + Number(amount));
    expect(Number(amount)).toBeGreaterThan(0);
    expect(json(twice, "--answer", `${id}=accept`)).toMatchObject({ toDispute: open.toDispute, questions: [] });
    expect(ratebook(["check", twice, "--answer", `${id}=perhaps`])).toMatchObject({ status: 2, stdout: "" });
  });

  test("an answer that fits none is noted", () => {
    expect(json(right, "--answer", "other=claim").notes.join()).toContain("No question has the id other");
  });
});

describe("notices", () => {
  const numbered = (number, line) => invoice(line).map((row, at) => [at === 0 ? "Invoice" : number, ...row]);
  const march = csvOf("march.csv", numbered("M-3", { Rate: 0.0025, Amount: 250 }));
  const april = csvOf("april.csv", numbered("M-4", { From: "2024-04-01", To: "2024-04-30", Rate: 0.003, Amount: 300 }));

  test("--notices writes one for each invoice, named for it", () => {
    expect(ratebook(["check", march, april, "--notices", pathOf("letters")]).status).toBe(0);
    expect(readdirSync(pathOf("letters"))).toEqual(["Dispute Teliax WV M-3.docx", "Dispute Teliax WV M-4.docx"]);
  });

  test("--leave-out and --minimum take a finding out of the claim", () => {
    const [{ key }] = json(march).findings;
    expect(json(march, april, "--leave-out", key).toDispute).toBe("72.70");
    expect(json(march, april, "--minimum", "$25").claims).toMatchObject([{ invoice: "M-4", amount: "72.70" }]);
  });

  test("a register keeps the details for next month", () => {
    const flags = ["--register", pathOf("register.xlsx"), "--claim", pathOf("notice.txt")];
    ratebook(["check", march, ...flags, "--detail", "company=Example LD", "--detail", "note=Only in March."]);
    expect(readFileSync(pathOf("notice.txt"), "utf8")).toContain("Only in March.");
    expect(json(april, ...flags).disputes).toMatchObject([{ open: "22.70" }, { open: "72.70" }]);
    expect(readFileSync(pathOf("notice.txt"), "utf8")).toMatch(/^Example LD\n(?![^]*Only in March)/);
  });
});

describe("output files", () => {
  const TEXTS = ["=cmd|' /C calc'!A0", "+1+1", "@SUM(A1)", "<img src=x>"];
  const hostile = csvOf("hostile.csv", invoice(...TEXTS.map((Element) => ({ Element }))));

  test("keep the invoice's text as text", async () => {
    for (const name of ["out.csv", "out.xlsx"])
      expect(ratebook(["check", hostile, "--out", pathOf(name)]).status).toBe(0);
    const lines = readFileSync(pathOf("out.csv"), "utf8").trim().split("\r\n").slice(1);
    expect(lines.map((line) => line.split(",")[5])).toEqual([...TEXTS.slice(0, 3).map((text) => `'${text}`), TEXTS[3]]);
    const { data } = (await readXlsx(pathOf("out.xlsx"))).find(({ sheet }) => sheet === "Checked lines");
    expect(data.slice(1).map((row) => row[5])).toEqual(TEXTS);
  });

  test("are never written over an input, under any name", () => {
    const before = readFileSync(wrong, "utf8");
    linkSync(wrong, pathOf("alias.csv"));
    for (const target of [wrong, pathOf("alias.csv")]) {
      expect(ratebook(["check", wrong, "--out", target])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("overwrite"),
      });
    }
    expect(readFileSync(wrong, "utf8")).toBe(before);
  });

  test("are left as they were when the check fails", () => {
    const earlier = fileOf("earlier.csv", ["last month"]);
    const broken = fileOf("broken.csv", ["a,b"]);
    expect(ratebook(["check", broken, "--out", earlier, "--claim", pathOf("none.html")]).status).toBe(2);
    expect([readFileSync(earlier, "utf8"), existsSync(pathOf("none.html"))]).toEqual(["last month", false]);
    expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });
});

test.each([
  [[pathOf("none.csv")], "there is no such file"],
  [[fileOf("scan.pdf", ["%PDF-1.4"])], "PDF"],
  [[fileOf("unnamed.csv", ["Element,Vol,Amount"])], "--column"],
  [[right, "--state", "Idao"], "Did you mean ID?"],
  [[right, "--out", pathOf("report.pdf")], "must end in"],
  [[right, "--out", pathOf("missing/report.xlsx")], "folder does not exist"],
  [[right, "--register", pathOf("same.xlsx"), "--out", pathOf("same.xlsx")], "overwrite"],
  [[right, "--detail", "colour=red"], "carrier-address"],
  [[right, "--leave-out", "none"], "no finding has the key"],
  [[right, "--tolerance", "5%"], "needs --calls"],
  [[right, "--sheet", "March"], "no sheet"],
])("an unusable call gets one line and status 2, %#", (args, message) => {
  const { stdout, stderr, status } = ratebook(["check", ...args]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^ratebook: .*\n$/);
  expect(stderr).toContain(message);
});
