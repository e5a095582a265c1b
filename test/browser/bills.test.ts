// From whatever the carrier sent to the amount to dispute.
import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import readXlsx from "read-excel-file/node";
import { eventually, useBrowser } from "../support/browser";
import { printedPdf, tablePdf } from "../support/pdf";
import {
  CLEAR_RATE,
  downloadBy,
  drop,
  factsOf,
  HEADER,
  leadsWith,
  openFinding,
  selected,
  setToday,
  TELIAX,
} from "./bills-support";
import { holdFileReads, rowsOf, unfold } from "./checks-support";
import { button, field, openTab, sees } from "./pane-support";

const { openWorkbook } = useBrowser();

/** Invented. Both tariffs file $0.002273 for local switching and $0.001581 for the common trunk port. */
const MARCH = [
  "Invoice number,A-1",
  "Invoice date,2024-04-05",
  HEADER,
  `${CLEAR_RATE},local switching,originating,100000,0.0025,250.00`,
  `${CLEAR_RATE},common trunk port,originating,100000,0.001581,158.10`,
];

const PAGE = [
  ["Teliax, Inc."],
  ["Invoice Number: P-1"],
  ["State", "Usage Date", "Element", "Traffic", "Quantity", "Rate", "Amount"],
  ["WV", "2024-03-15", "Local Switching", "Originating", "100,000", "0.003000", "300.00"],
];

test("a printed bill dropped with nothing selected comes to its claim, and a finding marks its line", async () => {
  const book = await openWorkbook({ blank: true });
  await openTab(book, "Rates");
  await drop(book, { "print.pdf": readFileSync("test/fixtures/pane/print.pdf") });
  await leadsWith(book, "$5,253.64 to dispute");
  await sees(book, "invoice EX24-0003");
  expect(await book.pane.getByLabel("Carrier", { exact: true }).isVisible()).toBe(false);

  // $3,018.77 is billed where $1,006.26 is due.
  await openFinding(book, "$2,012.51");
  await book.pane.getByRole("img", { name: /The marked line reads: .*3,?018\.77/ }).waitFor();
  await book.pane.locator("canvas[data-state=drawn]").waitFor();
  await eventually(async () =>
    expect(await selected(book)).toEqual([
      expect.stringMatching(/EX24-0003$/),
      expect.any(String),
      3018.77,
      2012.51,
      expect.stringMatching(/billed at/),
    ]),
  );
});

test("one number leads, with what to pay, what may be withheld and by when", async () => {
  const book = await openWorkbook({ blank: true });
  await setToday(book, "2024-04-15");
  await drop(book, { "march.csv": MARCH });
  await leadsWith(book, "$22.70 to dispute");
  // §2.10.4 allows 60 days, and 10 have passed.
  expect(await factsOf(book)).toEqual([
    expect.stringMatching(/^Pay by 2024-0\d-\d\d \$385.40$/),
    "May withhold once you send the notice $22.70",
    "Dispute by 50 days left 2024-06-04",
  ]);
  await unfold(book, "From the tariff to the amount billed");
  expect(await rowsOf(book, "From expected to billed")).toEqual(
    expect.arrayContaining([
      ["Expected", "$385.40"],
      ["Overbilled 1 row", "$22.70"],
      ["Billed", "$408.10"],
    ]),
  );

  await setToday(book, "2024-06-05");
  await drop(book, { "march.csv": MARCH });
  await sees(book, "Ended 1 day ago");
  expect((await factsOf(book)).slice(0, 2)).toEqual([
    expect.stringMatching(/^Pay in full .* \$408.10$/),
    expect.stringMatching(/\$0.00$/),
  ]);

  const report = await downloadBy(book, "Report file");
  expect(report.name).toBe("Check Clear Rate WV A-1.xlsx");
  expect((await readXlsx(report.bytes))[0]!.data.flat()).toContain("$22.70 to dispute");
});

test("a month's files give a row for each bill, after what could not be read", async () => {
  const book = await openWorkbook({ blank: true });
  await setToday(book, "2024-04-15");
  const month = zipSync({ "march.csv": Buffer.from(MARCH.join("\n")), "scanned.pdf": await tablePdf([PAGE, "scan"]) });
  const locked = [HEADER, "Intrado,CO,2024-03-15,Service Order,,1,900.00,9000.00"].map((row) => row.split(","));
  await drop(book, {
    "month.zip": month,
    "broken.pdf": ["%PDF-1.7"],
    "locked.pdf": await tablePdf([locked.map((row) => row.with(4, row[4] || "-"))], { password: "sesame" }),
  });
  // $22.70, and $300.00 where $227.30 is due.
  await leadsWith(book, "$95.40 to dispute");
  const text = await book.pane.locator(".bills").innerText();
  const places = ["locked.pdf is locked", "broken.pdf", "scan", "$95.40 to dispute"].map((part) => text.indexOf(part));
  expect(places).not.toContain(-1);
  expect(places).toEqual([...places].sort((a, b) => a - b));
  const rows = () => book.pane.getByRole("list", { name: "bills" }).getByRole("listitem").allInnerTexts();
  expect(await rows()).toEqual([
    expect.stringMatching(/Clear Rate WV\s+\$22.70/),
    expect.stringMatching(/Teliax WV\s+\$72.70/),
  ]);

  await field(book, "Password for locked.pdf").fill("wrong");
  await button(book, "Unlock").click();
  await sees(book, "The last password did not open this file.");
  await field(book, "Password for locked.pdf").fill("sesame");
  await field(book, "Password for locked.pdf").press("Enter");
  await eventually(async () => expect(await rows()).toHaveLength(3));
  await sees(book, /Intrado CO.*in full/i);
});

test("dollars that were not read are said first, and what was read can go on a sheet", async () => {
  const book = await openWorkbook({ blank: true });
  const text = [
    "Teliax, Inc.          Invoice Number: P-2",
    "State   Usage Date   Element           Traffic        Quantity       Rate    Amount",
    "WV      2024-03-15   Local Switching   Originating     100,000   0.003000    300.00",
    "Total Current Charges                                                        800.00",
  ];
  await drop(book, { "short.pdf": await printedPdf(text.join("\n")) });
  await book.pane.getByRole("alert").filter({ hasText: "$500.00" }).waitFor();
  await unfold(book, "How it was read");
  await button(book, "Put what was read on a sheet").click();
  await sees(book, "What was read is on 1 new sheet");
  expect((await book.sheetValues((await book.call("selection")).sheet)).flat()).toContain("Local Switching");
});

test("a bill has one results sheet, which a new check replaces unless the user wrote on it", async () => {
  const book = await openWorkbook({ blank: true });
  const ours = async () => (await book.call("sheets")).filter((name) => name.startsWith("Clear Rate"));
  const billing = (rate: string, amount: string) => ({
    "march.csv": MARCH.map((row) => row.replace("0.0025,250.00", `${rate},${amount}`)),
  });
  await drop(book, { "march.csv": MARCH });
  await leadsWith(book, "$22.70 to dispute");
  await button(book, "Results sheet").click();
  await leadsWith(book, "$22.70 to dispute");
  await drop(book, billing("0.003", "300.00"));
  await leadsWith(book, "$72.70 to dispute");
  expect(await ours()).toEqual(["Clear Rate WV A-1"]);
  expect(await selected(book)).toEqual(["Clear Rate WV A-1", "$72.70 to dispute"]);

  await book.set("'Clear Rate WV A-1'!F2", "Called them");
  await drop(book, billing("0.004", "400.00"));
  await sees(book, "You have written on the sheet Clear Rate WV A-1, so it was kept.");
  expect(await ours()).toEqual(["Clear Rate WV A-1", "Clear Rate WV A-1 (2)"]);
  expect(await book.value("'Clear Rate WV A-1'!F2")).toBe("Called them");
  expect(await book.value("'Clear Rate WV A-1 (2)'!A1")).toBe("$172.70 to dispute");
});

test("one click checks the sample bill or the three months, and neither enters the register", async () => {
  const book = await openWorkbook({ blank: true });
  await button(book, "Try a sample bill").click();
  // $237.60 on the port, $983.66 on the facility, $432.00 of common line, $201.82 on the tandem and $264.00 on queries.
  await leadsWith(book, "$2,119.08 to dispute");
  await book.pane.getByRole("button", { name: "federal ceiling" }).click();
  await sees(book, "the most that the FCC lets a carrier charge");
  await button(book, "Close the bills").click();

  await button(book, "Try three months").click();
  // 420,000 minutes at $0.0031 come to $1,302.00, and at $0.002273 to $954.66.
  await leadsWith(book, "$347.34 to dispute");
  await sees(book, "A credit of $200.00 went to your dispute of SAMPLE-2401.");
  await sees(book, "from $0.0007 to $0.00095");
  expect(await book.call("sheets")).toEqual(["Sheet1", "Teliax ID SAMPLE-0001", "Clear Rate WV SAMPLE-2401"]);
  await button(book, "Enter these samples in the register").click();
  await book.pane.locator("#panel-register").getByText("$147.34").first().waitFor();
});

test("a long bill is checked though the register cannot be read, and a cancelled check changes nothing", async () => {
  const book = await openWorkbook({ blank: true });
  await book.set("A1", [["Not a register"], [1]]);
  await book.call("createTable", "RatebookBills", await book.area("A1:A2"));
  const lines = Array.from({ length: 3_000 }, (_, at) => `${TELIAX},LS,originating,${at + 1},0.0025,1000.00`);
  const file = { name: "long.csv", mimeType: "", buffer: Buffer.from([HEADER, ...lines].join("\n")) };
  await holdFileReads(book);
  await book.pane.getByLabel("Bill files").setInputFiles(file);
  await button(book, "Cancel").click();
  await book.pane.evaluate("release()");
  await sees(book, "Cancelled.");
  await sees(book, "Check your access bills");

  await book.pane.getByLabel("Bill files").setInputFiles(file);
  await sees(book, "1–10 of 1,000");
  await sees(book, "These bills are not in the register");
  expect(await book.call("sheets")).toEqual(["Sheet1"]);
});
