import { eventually, useBrowser } from "../support/browser";
import { cellsOf, FIRST_RELEASE, restoreFirstRelease } from "../support/first-release";
import { openCalls, openInvoice, rowsOf, unfold } from "./checks-support";
import { button, field, openTab, sees } from "./pane-support";

const { openWorkbook } = useBrowser();

async function opened() {
  const book = await openWorkbook({ blank: true });
  const remote = new Proxy(
    {},
    {
      get:
        (_, method) =>
        (...args) =>
          book.call(method as never, ...(args as never)),
    },
  );
  await restoreFirstRelease(remote as never);
  return book;
}

test("the first release's formulas give the figures that they gave then, and its corrections still apply", async () => {
  const book = await opened();
  for (const [sheet, figures] of Object.entries(FIRST_RELEASE.figures)) {
    await eventually(async () => {
      const values = await book.call("read", { sheet, row: 0, column: 0, rows: 50, columns: 20 });
      const seen = cellsOf({ [sheet]: figures }).map(({ a1, area }) => [a1, values[area.row][area.column]]);
      expect({ sheet, ...Object.fromEntries(seen) }).toEqual({ sheet, ...figures });
    });
  }
  await openTab(book, "Rates");
  expect(await field(book, "Carrier").inputValue()).toBe("Teliax");

  // Only the settings say what these columns and descriptions are.
  const bill = [
    "Carrier;State;Posten;Menge;Preis;Summe;Tag;Traffic",
    "Teliax;WV;Usage A1;100.000;0,0025;250,00;03/04/2024;originating",
    "Teliax;WV;Goodwill gesture;1;5,00;5,00;03/04/2024;originating",
  ];
  await openInvoice(book, "bill.csv", Buffer.from(bill.join("\n")));
  // $250.00 billed, and 100,000 × $0.002273 due.
  await sees(book, "$22.70 to dispute");

  await openTab(book, "Calls");
  await field(book, "Billed state").selectOption("WV");
  await openCalls(
    book,
    "calls.csv",
    Buffer.from("Wann,Von,Nach,Dauer\n2024-03-15 10:00:00,3045550100,3045550101,4620\n"),
  );
  await button(book, /originating/i).click();
  await unfold(book, "Minutes by jurisdiction");
  expect(await rowsOf(book, "Minutes, 2024-03, originating")).toContainEqual(["intrastate", "1", "77"]);
});
