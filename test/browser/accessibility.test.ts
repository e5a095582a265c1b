import { axeViolations, useBrowser } from "../support/browser";
import { printedPdf } from "../support/pdf";
import { drop, leadsWith, openFinding } from "./bills-support";
import { openCalls, unfold } from "./checks-support";
import { button, field, openTab, pickTariff, sees } from "./pane-support";

const { openWorkbook } = useBrowser();

describe.each([
  ["light", { colorScheme: "light" }],
  ["dark", { colorScheme: "dark" }],
  ["high-contrast light", { colorScheme: "light", forcedColors: "active" }],
  ["high-contrast dark", { colorScheme: "dark", forcedColors: "active" }],
] as const)("at 320 px in the %s theme, axe passes and nothing overflows on", (_, theme) => {
  async function open() {
    const book = await openWorkbook({ viewport: { width: 1000, height: 800 }, blank: true, ...theme });
    const check = async (text: string | RegExp) => {
      await sees(book, text);
      expect(await axeViolations(book.pane)).toEqual([]);
      expect(
        await book.pane.$eval(".ratebook", (pane) => [pane.offsetWidth <= 320, pane.scrollWidth - pane.clientWidth]),
      ).toEqual([true, 0]);
    };
    return { book, check };
  }

  test("the rates, formulas and templates", async () => {
    const { book, check } = await open();
    await openTab(book, "Rates");
    await check("Tariff on file");
    await pickTariff(book, "Intrado", "CO");
    await button(book, "Insert tandem switching, terminating").click();
    await book.pane.locator("summary", { hasText: "8yy query" }).click();
    await check("History");
    await openTab(book, "Terms");
    await check("Terms of Intrado CO");
    await openTab(book, "Compare");
    await check("no figure");
    await openTab(book, "Formulas", "Explain");
    await check("Inputs");
    await openTab(book, "Build");
    await check("Fill in Element");
    await field(book, "Function").selectOption("RATE_CARD");
    await check(/fills \d+ rows/);
    await openTab(book, "Rates", "Own rates");
    await check("Add the rates that are not on file");
    await button(book, "Create the table").click();
    await sees(book, "Waiting for a rate");
    await book.set("'Own rates'!J2", "free");
    await book.set("Ratebook!B4", "soon");
    await check("1 error");
    await openTab(book, "Formulas", "Templates");
    await book.pane.getByText("Sheets to copy").click();
    await check("Share as values");
    await openTab(book, "Help");
    await check("percent interstate usage");
    await openTab(book, "Test this installation");
    await check(/installation/);
  });

  test("the bills, the register and the calls", async () => {
    const { book, check } = await open();
    await check("Check your access bills");
    await drop(book, {
      [`${"long-name".repeat(9)}.csv`]: ["Widget,Vol,Amount", "EO SW,1,2"],
      "locked.pdf": await printedPdf("Locked", { password: "sesame" }),
    });
    await check("Required");
    await button(book, "Close the bills").click();
    await button(book, "Try three months").click();
    await leadsWith(book, "$347.34 to dispute");
    await unfold(book, "SAMPLE-2401");
    await check("Since earlier bills");
    await button(book, "Enter these samples in the register").click();
    await check("$147.34");

    await openTab(book, "Bills");
    await button(book, "Close the bills").click();
    await button(book, "Try a sample bill").click();
    await leadsWith(book, "$2,119.08 to dispute");
    await openFinding(book, "Transport Facility");
    for (const fold of ["other lines to look at", "From the tariff", "Set a minimum"]) await unfold(book, fold);
    await leadsWith(book, "$2,119.08 to dispute");
    await check("Leave it out");
    await button(book, "Draft the notice").click();
    await check("Print…");

    await openTab(book, "Calls");
    await check("Measure minutes from your call records");
    await field(book, "Billed state").selectOption("ID");
    await openCalls(book, "calls.csv", ["Whence,Ours", "soon,ours"]);
    await check("No call records were found");
    await button(book, "Close the call records").click();
    await button(book, "Try invented sample call records").click();
    await sees(book, "above the records");
    await unfold(book, "What these minutes should cost");
    await unfold(book, "2024-03, originating");
    await check("Every record");
  });
});
