// What the user tells the Bills screen about a bill, and what the workbook remembers of it.
import { writeXlsx } from "../../src/files/write";
import { eventually, useBrowser } from "../support/browser";
import { drop, HEADER, leadsWith, openFinding, TELIAX } from "./bills-support";
import { column, unfold } from "./checks-support";
import { button, field, openTab, sees } from "./pane-support";

const { openWorkbook } = useBrowser();

test("cells are checked where they stand, with the facts they lack, and an edit is never claimed on stale figures", async () => {
  const book = await openWorkbook({ blank: true });
  await book.set("B20", [
    ["Element", "Traffic", "Quantity", "Amount"],
    ["LS", "originating", 100_000, 250],
  ]);
  await book.select("B20:E21");
  await button(book, "Use selection").click();
  await sees(book, "The bill does not give its carrier, state or date of service");
  expect(await book.call("sheets")).toEqual(["Sheet1"]);
  await field(book, "Billing carrier").fill("Clear Rate");
  await field(book, "State of service").selectOption("WV");
  await field(book, "Date of service").fill("2024-03-15");
  await button(book, "Check with these").click();
  await leadsWith(book, "$22.70 to dispute");

  await field(book, "The date").fill("2024-04-05");
  await button(book, "Use this date").click();
  await sees(book, "2024-06-04");
  await openFinding(book, "$22.70");
  await button(book, "Go to row 21 of the bill").click();
  await eventually(async () => expect(await book.call("selection")).toEqual(await book.area("Sheet1!B21:E21")));

  await book.set("Sheet1!E21", 300);
  await sees(book, "The bill's cells have changed");
  await button(book, "Draft the notice").click();
  await sees(book, "Notice for $72.70");
  expect(await book.values("Sheet1!E21:F21")).toEqual([[300, null]]);
});

test("the workbook remembers corrected columns and meanings for next month's file", async () => {
  const book = await openWorkbook({ blank: true });
  await drop(book, {
    "march.csv": [
      "Carrier,State,Usage Date,Widget,Direction,Vol,Amount",
      `${TELIAX},Thing One,originating,100000,250.00`,
    ],
  });
  await column(book, "Element").selectOption({ label: "Widget (D)" });
  await column(book, "Quantity").selectOption({ label: "Vol (F)" });
  await book.pane.getByRole("group", { name: "The column for each field" }).getByText("Thing One").waitFor();
  await button(book, "Apply columns").click();
  await book.pane.getByRole("group", { name: "Thing One" }).getByRole("combobox").selectOption("local switching");
  await leadsWith(book, "$22.70 to dispute");
  expect(await book.call("readSetting", "ratebook.invoice")).toMatchObject({
    version: 1,
    layouts: [{ columns: { element: "Widget", quantity: "Vol" } }],
    descriptions: { "Thing One": "local switching" },
  });

  await button(book, "Close the bills").click();
  const rows = [
    ["Amount", "VOL", "Direction", "Widget", "Carrier", "State", "Usage Date"],
    [500, 200_000, "originating", "thing one", "Teliax", "WV", "2024-04-15"],
  ];
  await drop(book, {
    "april.xlsx": await writeXlsx([
      { name: "Cover", rows: [["Invented invoice"]] },
      { name: "Detail", rows },
    ]),
  });
  await leadsWith(book, "$45.40 to dispute");

  await unfold(book, "Your meanings");
  await button(book, "Forget Thing One").click();
  await leadsWith(book, "No rate could be checked");
});

test("an unknown description is settled by a click on its suggestion", async () => {
  const book = await openWorkbook({ blank: true });
  await drop(book, { "march.csv": [HEADER, `${TELIAX},Gizmo,originating,100000,0.002273,250.00`] });
  // Its rate is that of local switching.
  await book.pane.getByRole("group", { name: "Gizmo" }).getByRole("button", { name: "Local switching" }).click();
  await leadsWith(book, "$22.70 to dispute");
});

test("one click leads from an unverified line to its own-rates row, which settles it", async () => {
  const book = await openWorkbook({ blank: true });
  await drop(book, {
    "march.csv": [`Jurisdiction,${HEADER}`, `interstate,${TELIAX},local switching,originating,100000,0.0007,70.00`],
  });
  await leadsWith(book, "No rate could be checked");
  await unfold(book, "1 other line to look at");
  await button(book, "Enter the rate for local switching, row 2").click();
  await sees(book, "Give its source beside it");
  const cell = await book.call("selection");
  expect(await book.call("read", { ...cell, column: 0, columns: 4 })).toEqual([
    ["Teliax", "FCC", "local switching", "originating"],
  ]);
  await book.call("write", cell, [[0.0005, "Invented FCC page"]]);
  await button(book, "Check again").click();
  await leadsWith(book, "$20.00 to dispute");
  await openFinding(book, "$20.00");
  await sees(book, "Invented FCC page");
});

test("an unknown carrier's bill offers the import of its tariff", async () => {
  const book = await openWorkbook({ blank: true });
  await drop(book, {
    "march.csv": [HEADER, "Example Tel,NE,2024-03-15,local switching,originating,100000,0.004,400.00"],
  });
  await sees(book, "Its Nebraska rates are not on file, so $400.00");
  await button(book, "Import the tariff of Example Tel NE").click();
  expect(await book.pane.getByRole("tab", { name: "Import" }).getAttribute("aria-selected")).toBe("true");
  await eventually(async () =>
    expect(await field(book, "Carrier, as its bills name it").inputValue()).toBe("Example Tel"),
  );
  await openTab(book, "Bills");
  await leadsWith(book, "No rate could be checked");
});
