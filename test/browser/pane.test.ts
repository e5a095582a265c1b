import { eventually, useBrowser } from "../support/browser";
import { button, field, openTab, pickTariff, sees } from "./pane-support";

const { openWorkbook } = useBrowser();
const NAMES = "TariffCarrier, TariffState, TariffDate";

test("pick a tariff, insert a rate, change the date, and the cell follows", async () => {
  const book = await openWorkbook({ blank: true });
  await openTab(book, "Rates");
  await field(book, "Effective date").fill("2022-03-15");
  expect(await book.call("sheets")).toEqual(["Sheet1"]);

  await pickTariff(book, "Intrado", "CO");
  await field(book, "Search rates").fill("800 query");
  await button(book, "Insert 8YY query").click();
  await book.expectValue("A1", 0.0035);
  expect(await book.formula("A1")).toBe(`=TARIFF.ACCESSRATE(${NAMES}, "8yy query")`);

  await field(book, "Effective date").fill("2023-07-01");
  await book.expectValue("A1", 0.0002);

  await book.set("Ratebook!B4", "6/30/2023");
  await eventually(async () => expect(await field(book, "Effective date").inputValue()).toBe("2023-06-30"));
  await book.set("Ratebook!B2", "Intrdo");
  await sees(book, /TariffCarrier "Intrdo" is not known. Did you mean Intrado/);
});

test("from a terminating rate's #N/A, through own rates, to a number and its explanation", async () => {
  const book = await openWorkbook();
  await openTab(book, "Rates");
  await button(book, "Insert local switching, terminating").click();
  await book.expectValue("Example!A12", "#N/A");
  await openTab(book, "Formulas", "Explain");
  await sees(book, /is set in FCC Tariff No. 1/);

  await button(book, "Enter the missing rate").click();
  await sees(book, "Type the rate in Own rates!J2");
  expect(await book.value("Example!A12")).toBe("#N/A");
  await book.page.keyboard.type("0.0007\n", { delay: 50 });
  await book.expectValue("'Own rates'!J2", 0.0007);
  await book.set("K2", "Invented FCC page");
  await button(book, "Back to Example!A12").click();
  await book.expectValue("Example!A12", 0.0007);
  await sees(book, "Your own rates, row 2 (Invented FCC page)");

  await openTab(book, "Rates");
  await sees(book, "$0.0007");
  await book.set("'Own rates'!J3", "free");
  await button(book, "Check own rates").click();
  await book.select("Example!A1");
  await button(book, "Row 3").click();
  await eventually(async () => expect(await book.call("selection")).toEqual(await book.area("'Own rates'!J3")));
});

test("the builder takes a selection, shows the result and inserts it, and never over a cell", async () => {
  const book = await openWorkbook();
  await openTab(book, "Formulas");
  await field(book, "Function").selectOption("CHARGE");
  await field(book, "Element").selectOption("local switching");
  await field(book, "Traffic (optional)").selectOption("originating");
  await book.select("C5");
  await button(book, "Use the selection for Quantity").click();
  await sees(book, "$284.13");
  await button(book, "Insert").click();
  await sees(book, "Example!C5 is not empty");
  await book.select("A12");
  await button(book, "Insert").click();
  await book.expectValue("A12", 284.13);
  expect(await book.formula("A12")).toBe(`=TARIFF.CHARGE(${NAMES}, "local switching", C5, "originating")`);
  expect(await book.value("C5")).toBe(125000);
});

test("the whole card goes on a new sheet when cells are in its way, and a spilled cell is explained", async () => {
  const book = await openWorkbook();
  await openTab(book, "Rates");
  await book.select("A3");
  await button(book, "Insert card").click();
  await button(book, "Insert on a new sheet").click();
  await book.expectValue("'Rate card'!E2", 0.002273);
  await book.select("'Rate card'!E2");
  await openTab(book, "Formulas", "Explain");
  await sees(book, "comes from the formula in Rate card!A1");
});

test("the tabs and a rate's details work by keyboard", async () => {
  const book = await openWorkbook();
  await openTab(book, "Rates");
  await book.pane.getByRole("tab", { name: "Rate card" }).focus();
  await book.page.keyboard.press("ArrowRight");
  await sees(book, "Terms of Teliax WV");
  await button(book, "Insert all").focus();
  for (const key of ["Tab", "Enter"]) await book.page.keyboard.press(key);
  await sees(book, /Teliax WV §2.17.1, effective/);
});
