import { box } from "../../src/workbook/areas";
import { button, openTab, sees } from "../browser/pane-support";
import { eventually, useBrowser } from "../support/browser";

const { openWorkbook } = useBrowser();
const blank = () => openWorkbook({ blank: true });

test("text stays text, and formulas calculate", async () => {
  const book = await blank();
  const values = ["=1+1", "+1", "-x", "@x", "04997", "TRUE", "2024-03-15", "<img>", 1.5, 0, true, false, null];
  await book.call("write", await book.area("A1"), [values, [{ formula: "=I1*2" }, { formula: "=E1" }]]);
  expect(await book.values("A1:M1")).toEqual([values]);
  expect(await book.values("A2:B2")).toEqual([[3, "04997"]]);
  expect(await book.call("readFormulas", await book.area("A1:A2"))).toEqual([[null], ["=I1*2"]]);
});

test("a new sheet gets a free name, grows to its rows, and stays in the background", async () => {
  const book = await blank();
  const rows = Array.from({ length: 6000 }, (_, row) => [row, "ok"]);
  const name = await book.call("createSheet", {
    name: "sheet1",
    rows,
    frozenRows: 1,
    formats: [{ box: box("A:B"), numberFormat: "0.00" }],
    dropDowns: [{ box: box("B1:B6000"), choices: ["ok", "a, b"] }],
    highlights: [{ box: box("B:B"), text: "ok", tone: "good" }],
  });
  expect(name).toBe("sheet1 (2)");
  expect(await book.sheetValues(name)).toEqual(rows);
  expect((await book.call("selection")).sheet).toBe("Sheet1");
});

test("spilled cells are in use, and know their formula", async () => {
  const book = await blank();
  expect(await book.call("usedArea", "Sheet1")).toBeUndefined();
  await book.set("B2", "=SEQUENCE(2, 2)");
  expect(await book.call("usedArea", "Sheet1")).toEqual(await book.area("B2:C3"));
  expect(await book.value("C3")).toBe(4);
  expect(await book.call("spillOrigin", await book.area("C3"))).toEqual({ sheet: "Sheet1", row: 1, column: 1 });
  expect(await book.call("isEmpty", await book.area("C3:D9"))).toBe(false);
  expect(await book.call("isEmpty", await book.area("D:Z"))).toBe(true);
  await book.set("B2", null);
  await eventually(async () => expect(await book.call("usedArea", "Sheet1")).toBeUndefined());
});

test("a name is missing, then defined and moved, and broken once its sheet is deleted", async () => {
  const book = await blank();
  expect(await book.call("findName", "Pick")).toBe("missing");
  await book.call("createSheet", { name: "O'Neil's pick", rows: [["first", "second"]] });
  await book.call("defineName", "Pick", await book.area("'O''Neil''s pick'!A1"));
  await book.set("A1", "=Pick");
  await book.expectValue("A1", "first");
  await book.call("defineName", "Pick", await book.area("'O''Neil''s pick'!B1"));
  await book.expectValue("A1", "second");
  await book.page.getByText("O'Neil's pick").click({ button: "right" });
  await book.page.getByText("Delete", { exact: true }).click();
  await book.page.getByRole("button", { name: /^(ok|confirm)$/i }).click();
  await eventually(async () => expect(await book.call("findName", "Pick")).toBe("broken"));
});

test("a table grows with appended and entered rows, and pushes down what is in the way", async () => {
  const book = await blank();
  await book.set("A1", [["Rate"], [1], [null], ["mine"]]);
  const table = await book.call("createTable", "Rates", await book.area("A1:A2"));
  await book.set("C1", `=SUM(${table.reference})`);
  expect(await book.call("appendRows", table.name, [[2], [4]])).toEqual(await book.area("A3:A4"));
  await book.expectValue("C1", 7);
  await book.set("A5", 8);
  await book.expectValue("C1", 15);
  expect(await book.value("A6")).toBe("mine");
  expect(await book.call("tables")).toEqual([{ ...table, area: await book.area("A1:A5") }]);
});

test("a table's rows come and go on its own sheet, and not on the one that is shown", async () => {
  const book = await blank();
  const mine = [["a"], ["b"], ["c"], ["d"], ["e"], ["f"]];
  await book.set("A1", mine);
  await book.call("createSheet", { name: "Log", rows: [["Rate"], [1], [null], ["note"]] });
  const { name } = await book.call("createTable", "Rates", await book.area("Log!A1:A2"));
  expect(await book.call("replaceRows", name, [[2], [4], [8]])).toEqual(await book.area("Log!A1:A4"));
  await book.call("deleteRows", name, 1, 1);
  expect((await book.sheetValues("Log")).flat()).toEqual(["Rate", 2, 8, null, "note"]);
  await book.call("replaceRows", name, []);
  expect((await book.sheetValues("Log")).flat()).toEqual(["Rate", null, null, "note"]);
  expect((await book.call("tables"))[0].area).toEqual(await book.area("Log!A1:A2"));
  expect(await book.sheetValues("Sheet1")).toEqual(mine);
  expect(await book.call("selection")).toEqual(await book.area("Sheet1!A1"));
});

test("the installation test passes here, leaves nothing, and its report is copied", async () => {
  const book = await openWorkbook({ blank: true, permissions: ["clipboard-read", "clipboard-write"] });
  await openTab(book, "Help", "Test this installation");
  await button(book, "Run the test").click();
  await sees(book, "All 11 checks passed.");
  expect([await book.call("sheets"), await book.call("tables")]).toEqual([["Sheet1"], []]);
  await button(book, "Copy the report").click();
  await sees(book, "The text is copied");
  expect(await book.page.evaluate("navigator.clipboard.readText()")).toMatch(/Host: The browser workbook/);
});

test("an argument is evaluated without changing the workbook", async () => {
  const book = await blank();
  await book.set("A1", [[3, null, "x"]]);
  const cell = await book.area("E5");
  expect(await book.call("evaluate", 'A1:B1&""', cell)).toEqual([["3", ""]]);
  expect(await book.call("evaluate", "A1*DATE(1900, 3, 1)", cell)).toEqual([[183]]);
  expect(await book.call("evaluate", "{1,2}+A1", cell)).toEqual([[4, 5]]);
  expect(await book.sheetValues("Sheet1")).toEqual([[3, null, "x"]]);
});

test("typing is refused as a cell in edit mode, and then reported as a change", async () => {
  const book = await blank();
  await book.page.evaluate("window.seen = []; ratebookWorkbook.then((it) => void it.subscribe((e) => seen.push(e)))");
  await book.page.mouse.click(200, 300);
  const cell = await book.call("selection");
  await book.page.keyboard.type("2024-03-15", { delay: 20 });
  await expect(book.set("A1", 1)).rejects.toThrow("A cell is being edited");
  await book.page.keyboard.press("Enter");
  await eventually(async () => expect(await book.call("read", cell)).toEqual([[45_366]]));
  expect(await book.page.evaluate("seen")).toEqual(
    expect.arrayContaining([{ kind: "selection" }, { kind: "change", area: cell }]),
  );
});

test("selecting a far cell shows its sheet", async () => {
  const book = await blank();
  await book.call("createSheet", { name: "Far", rows: [] });
  await book.select("Far!C500:D501");
  expect(await book.call("selection")).toEqual(await book.area("Far!C500:D501"));
});
