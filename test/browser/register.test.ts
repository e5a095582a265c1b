import { APRIL, bill, MARCH, MAY, port, posting } from "../register/support";
import { axeViolations, type BrowserWorkbook, eventually, useBrowser } from "../support/browser";
import { button, openTab, sees } from "./pane-support";

const { openWorkbook } = useBrowser();

async function check(book: BrowserWorkbook, bills: (string | number)[][][]) {
  await openTab(book, "Bills");
  const files = bills.map((rows, at) => ({
    name: `bill-${at}.csv`,
    mimeType: "",
    buffer: Buffer.from(rows.join("\n")),
  }));
  await book.pane.getByLabel("Bill files").setInputFiles(files);
  await eventually(async () => expect(await book.call("sheets")).toContain("Register"));
  await openTab(book, "Register");
}

const cellOf = async (book: BrowserWorkbook, invoice: string, heading: string) => {
  const [header, ...rows] = await book.sheetValues("Disputes");
  return rows.find((row) => row.includes(invoice))?.[header.indexOf(heading)];
};

test("the Register screen follows the tables, and writes what the user marks", async () => {
  const book = await openWorkbook({ blank: true });
  const { pane } = book;
  const shown = (text: string | RegExp) => sees(book, text);
  const press = (name: string) => button(book, name).click();
  await openTab(book, "Register");
  await shown("No bill is in the register yet");

  await check(book, [MARCH, APRIL, MAY, bill(6, [port(6), posting("Billing adjustment", -8.1)])]);
  await shown("$158.10 open");
  expect(await axeViolations(pane)).toEqual([]);

  await press("Mark as sent: Teliax WV, EX-401");
  await eventually(async () => expect(await cellOf(book, "EX-401", "Status")).toBe("sent"));
  await press("EX-401, with $158.10 open");
  await shown("$150.00 open");
  await press("Show the row of Teliax WV, EX-401");
  await eventually(async () => expect(await book.call("selection")).toMatchObject({ sheet: "Disputes", row: 2 }));

  await pane
    .getByLabel("Chart")
    .selectOption({ label: "Rate: Local switching (originating, intrastate), EXMPWVAADS0" });
  await shown("2024-05-05 · EX-401 (changed)");
  await book.call("appendRows", "RatebookAnswers", [
    ["Teliax", "WV", null, "Is the office in a price-cap area?", "claim", "area.teliax.wv"],
  ]);
  await pane.locator("summary", { hasText: "Remembered answers: 1" }).click();
  await press("Take it back");
  await book.expectValue("Answers!F3", null);

  await book.set("Disputes!J3", "withdrawn");
  await shown("No dispute is open");
  await book.set("Disputes!F2", "last week");
  await shown(/Disputes, row 2: Sent holds "last week"/);
  await press("Show the cell");
  await eventually(async () => expect(await book.call("selection")).toMatchObject({ row: 1, column: 5 }));
});
