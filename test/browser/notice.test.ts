// From the questions to the notice, and the month after.
import { strFromU8, unzipSync } from "fflate";
import { eventually, useBrowser } from "../support/browser";
import {
  DETAILS,
  downloadBy,
  drop,
  fillDetails,
  HEADER,
  leadsWith,
  letter,
  openFinding,
  setToday,
  TELIAX,
} from "./bills-support";
import { unfold } from "./checks-support";
import { button, field, sees } from "./pane-support";

const { openWorkbook } = useBrowser();

const billOf = (number: string, date: string, ...lines: string[]) => ({
  [`${number}.csv`]: [
    `Invoice number,${number}`,
    `Invoice date,${date}`,
    "Account number,555-0100",
    `${HEADER},End Office`,
    ...lines,
  ],
});

/** Invented. It overbills an order by $72.70 and the paper invoice by $1.90, and repeats a DS1 that names no circuit. */
const MARCH = billOf(
  "A-1",
  "2024-04-05",
  "Teliax,ID,2024-03-15,Service Order,,1,97.70,97.70",
  "Teliax,ID,2024-03-15,Paper Invoice,,1,16.90,16.90",
  "Teliax,ID,2024-03-15,Entrance Facility DS1,,1,150.00,150.00",
  "Teliax,ID,2024-03-15,Entrance Facility DS1,,1,150.00,150.00",
);

/** It names no zone. That is the South's rate, and the North's $0.014216 comes to $270.20 less. */
const switchingIn = (month: string) =>
  `Teliax,ID,${month}-15,Local Switching,originating,100000,0.016918,1691.80,EXMPIDAADS0`;

const wordText = (bytes: Uint8Array) =>
  strFromU8(unzipSync(bytes)["word/document.xml"]!)
    .replace(/<[^>]+>/g, "")
    .replaceAll("&amp;", "&");

test("an answer moves the headline, a line is left out, and the saved letter holds what was typed", async () => {
  const book = await openWorkbook({ blank: true, permissions: ["clipboard-read"] });
  await setToday(book, "2024-04-15");
  await drop(book, MARCH);
  await leadsWith(book, "$74.60 to dispute");
  await sees(book, "Up to $150.00 more depends on 1 question.");
  await button(book, /^Yes/).click();
  await leadsWith(book, "$224.60 to dispute");
  await button(book, /^Take back/).click();
  await leadsWith(book, "$74.60 to dispute");
  await button(book, /^Yes/).click();
  await leadsWith(book, "$224.60 to dispute");

  await openFinding(book, "Paper Invoice");
  await button(book, "Leave it out").click();
  await leadsWith(book, "$222.70 to dispute");
  expect(await book.value("'Teliax ID A-1'!A1")).toBe("$222.70 to dispute");
  await openFinding(book, "Service Order");
  await button(book, "Add a note").click();
  await field(book, "Your note on this line").fill("Order 7 was quoted at the tariff's price.");
  await button(book, "Save the note").click();

  await button(book, "Draft the notice").click();
  await fillDetails(book);
  await unfold(book, "Add a paragraph");
  await field(book, "A paragraph of your own").fill("We raised this by phone.");
  const typed = [...Object.values(DETAILS), "We raised this by phone.", "Order 7 was quoted", "555-0100", "$222.70"];
  await letter(book).getByText("We raised this by phone.").waitFor();
  const [word, html] = [await downloadBy(book, "Save as Word"), await downloadBy(book, "Save as HTML")];
  await button(book, "Copy for email").click();
  await sees(book, "The text is copied.");
  const copied = await book.page.evaluate<string>("navigator.clipboard.readText()");
  expect([word.name, html.name]).toEqual(["Dispute Teliax ID A-1.docx", "Dispute Teliax ID A-1.html"]);
  const shown = await letter(book).innerText();
  for (const text of [
    shown,
    wordText(word.bytes),
    String(html.bytes).replaceAll("&#38;", "&"),
    copied.replace(/\s+/g, " "),
  ]) {
    for (const part of typed) expect(text).toContain(part);
    expect(text).not.toContain("Paper Invoice");
  }
  await book.pane.evaluate("frames[0].print = () => (window.printed = true); 0");
  await button(book, "Print…").click();
  expect(await book.pane.evaluate("window.printed")).toBe(true);

  // The same file, dropped again, comes to the same claim.
  await button(book, "Back to the findings").click();
  await button(book, "Close the bills").click();
  await drop(book, MARCH);
  await leadsWith(book, "$222.70 to dispute");
  await sees(book, "Your note: Order 7");
  await openFinding(book, "Paper Invoice");
  await button(book, "Put it back").click();
  await leadsWith(book, "$224.60 to dispute");
  await unfold(book, "Set a minimum");
  await field(book, "Leave out findings of less than").fill("$2");
  await button(book, "Set the minimum").click();
  await leadsWith(book, "$222.70 to dispute");
});

test("in the second month, a dropped file becomes a finished notice in two clicks and no typing", async () => {
  const book = await openWorkbook({ blank: true });
  await setToday(book, "2024-04-15");
  await drop(book, billOf("A-1", "2024-04-05", switchingIn("2024-03")));
  await leadsWith(book, "Nothing to dispute so far");
  await button(book, /North/).click();
  await button(book, "Draft the notice").click();
  await fillDetails(book);
  await downloadBy(book, "Save as Word");
  await sees(book, "is in your downloads");
  await field(book, "I have sent it").click();
  await eventually(async () =>
    expect((await book.sheetValues("Disputes")).flat()).toEqual(expect.arrayContaining(["A-1", 270.2, "sent"])),
  );
  await button(book, "Back to the findings").click();
  await sees(book, "Sent 2024-04-15");
  await button(book, "Close the bills").click();

  await setToday(book, "2024-05-15");
  await drop(book, billOf("A-2", "2024-05-05", switchingIn("2024-04")));
  await leadsWith(book, "$270.20 to dispute");
  await sees(book, "1 remembered answer");
  await button(book, "Draft the notice").click();
  const text = wordText((await downloadBy(book, "Save as Word")).bytes);
  for (const part of [...Object.values(DETAILS), "$270.20 on invoice A-2"]) expect(text).toContain(part);
  expect(text).not.toMatch(/\[[A-Z]/);
});

test("a bill is checked, its question answered and its notice drafted by keyboard", async () => {
  const book = await openWorkbook({ blank: true });
  const { keyboard } = book.page;
  const focused = () => book.pane.evaluate<string>("document.activeElement.textContent");
  async function press(name: RegExp) {
    for (let count = 0; count < 40 && !name.test(await focused()); count++) await keyboard.press("Tab");
    expect(await focused()).toMatch(name);
    await keyboard.press("Enter");
  }
  await book.pane.getByRole("tab", { name: "Bills" }).focus();
  await press(/^Try a sample bill$/);
  await leadsWith(book, "$2,119.08 to dispute");
  expect(await focused()).toBe("Invented bill.pdf");
  await press(/^Yes/);
  await leadsWith(book, "$2,419.08 to dispute");
  expect(await focused()).toBe("Questions");
  await press(/^Draft the notice$/);
  await eventually(async () => expect(await focused()).toBe("Notice for $2,419.08"));
});

test("a bill's text stays text in the pane, the sheets and the notice", async () => {
  const hostile = ["=cmd|'/c calc'!A1", "+1", "@x", "<img src=x onerror=alert(1)>"];
  const book = await openWorkbook({ blank: true });
  await drop(book, {
    "<img src=x>.csv": [
      `End Office,${HEADER},=1+1`,
      ...hostile.map((text) => `${text},${TELIAX},local switching,originating,100000,0.0025,250.00,${text}`),
      ...hostile.map((text) => `A1,${TELIAX},${text},originating,1,1,1.00,`),
    ],
  });
  await leadsWith(book, "$90.80 to dispute");
  await sees(book, "<img src=x>.csv");
  await button(book, "Results sheet").click();
  await button(book, "Draft the notice").click();
  await field(book, "Your company").fill("<img src=y>");
  for (const text of [...hostile, "<img src=y>"]) await letter(book).getByText(text).first().waitFor();
  await button(book, "Back to the findings").click();
  await leadsWith(book, "$90.80 to dispute");
  expect(await book.pane.locator("img").count()).toBe(0);

  expect((await book.sheetValues("Teliax WV")).flat()).toEqual(expect.arrayContaining(hostile));
  for (const sheet of ["Teliax WV", "Charges", "Carriers"]) {
    const formulas = await book.call("readFormulas", (await book.call("usedArea", sheet))!);
    expect(formulas.flat().filter(Boolean)).toEqual([]);
  }
});
