import { readFileSync } from "node:fs";
import { join } from "node:path";
import { axeViolations, type BrowserWorkbook, useBrowser } from "../support/browser";
import { printedPdf } from "../support/pdf";
import { button, field, openTab, sees } from "./pane-support";

const { openWorkbook } = useBrowser();

const choose = (book: BrowserWorkbook, label: string, name: string, content: string | Uint8Array) =>
  book.pane.getByLabel(label).setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });

// Invented. The tariff's rate is $0.011420, so the bill is $358.00 above 100,000 × 0.011420 = $1,142.00.
const BILL = `Carrier,State,Invoice,Invoice Date,Usage Date,Description,Quantity,Rate,Amount
Example Telephone Company,NE,EX-7,2024-04-05,2024-03-15,Local Switching Orig,100000,0.015,1500.00
Example Telephone Company,NE,EX-7,2024-04-05,2024-03-15,Tandem Switching Orig,100000,0.002817,281.70`;

test("from an unknown carrier's bill, through its tariff, to a claim that cites the page", async () => {
  const book = await openWorkbook({ blank: true, viewport: { width: 1100, height: 800 } });
  await choose(book, "Bill files", "bill.csv", BILL);
  await button(book, /^Import the tariff of Example Telephone/).click();
  await sees(book, "Drop the tariff here");
  expect(await field(book, "Filed in").inputValue()).toBe("NE");
  await choose(book, "Tariff file", "matrix.pdf", readFileSync(join(__dirname, "../rate-pages/matrix.pdf")));
  await sees(book, "Found 12 rates on page 2 of 2.");
  await book.pane.locator("canvas[data-state=drawn]").waitFor();
  await book.pane.locator(".page-mark").waitFor();
  expect(await axeViolations(book.pane)).toEqual([]);

  await button(book, "Accept all 19").click();
  await button(book, "Add 19 rows to own rates").click();
  await sees(book, "Added 19 rows to your own rates.");
  await button(book, "Back to the bill").click();
  await sees(book, "$358.00 to dispute");
  await button(book, "Draft the notice").click();
  await book.pane.frameLocator("iframe").getByText("Tariff No. 2 §5.2, Original Page 41").first().waitFor();
});

const page = (effective: string, rate: string) => `Original Page 7

3.1 Rates per minute
    Local Switching          $${rate}
    Tandem Switching         $0.002000
    Trunk Gadget             $0.000400

Issued: January 2, 2020          Effective: ${effective}`;

test("rows are accepted, corrected or rejected singly, and a newer revision ends the older", async () => {
  const book = await openWorkbook({ blank: true });
  await openTab(book, "Rates", "Import");
  await choose(
    book,
    "Tariff file",
    "old.pdf",
    await printedPdf(page("July 1, 2022", "0.010000"), { password: "sesame" }),
  );
  await sees(book, "Name the carrier and choose the state");
  await field(book, "Carrier, as its bills name it").fill("Invented Tel");
  await field(book, "Filed in").selectOption("IA");
  await button(book, "Read old.pdf").click();
  await field(book, "Password").fill("sesame");
  await button(book, "Read old.pdf").click();

  await button(book, "Accept").click();
  await button(book, "Reject").click();
  await sees(book, "names no element that Ratebook knows");
  await button(book, "Correct").click();
  await field(book, "Element").selectOption("common trunk port");
  await button(book, "Accept as corrected").click();
  await button(book, "Add 2 rows to own rates").click();
  await sees(book, "Added 2 rows");

  await button(book, "Import another").click();
  await choose(book, "Tariff file", "new.txt", page("July 1, 2023", "0.008000"));
  await button(book, "Accept").click();
  await sees(book, "will end on 2023-06-30");
  await button(book, "Add 1 row to own rates").click();
  await sees(book, "Ended 1 older row");
  // 44743 is 2022-07-01, and 45108 is a year later.
  expect((await book.values("'Own rates'!C2:K4")).map((row) => row.filter((cell) => cell !== null))).toEqual([
    ["local switching", 44743, 45107, 0.01, "old.pdf §3.1, Original Page 7"],
    ["common trunk port", 44743, 0.0004, "old.pdf §3.1, Original Page 7"],
    ["local switching", 45108, 0.008, "new.txt §3.1, Original Page 7"],
  ]);
});
