// What only a real spreadsheet can show. Each check has cells of its own, and invented figures that are worked out here.
import { evaluate, findFunction } from "../../functions";
import { overlap } from "../../workbook/areas";
import { call, quoted } from "../formulas/call";
import type { Scratch } from "./scratch";

export interface Check {
  title: string;
  /** What the user can do if it fails. */
  advice: string;
  run: (scratch: Scratch) => Promise<void>;
}

const REPORT_IT = "Send this report to whoever installed Ratebook.";
const SETTING = "ratebook.installation-test";

/** From 1, 1 to 31, 11 the squares add up to 1,000. A tenth of that is 100, whose root is 10 miles. */
const mileage = (v1: string, method?: string): string =>
  call("MILEAGE_VH", { v1, h1: "1", v2: "31", h2: "11", method });

export const CHECKS: readonly Check[] = [
  {
    title: "Text and numbers stay as they are written",
    advice: REPORT_IT,
    async run(scratch) {
      const values = [["=1+1", "04997", "-x", 0.002273, 0, null]];
      await scratch.write("A3", values);
      await scratch.expectCells("A3", values);
    },
  },
  {
    title: "A TARIFF formula gives its value",
    advice: "Excel has not loaded Ratebook's functions. Close Excel, clear Office's cache, and open it again.",
    async run(scratch) {
      await scratch.enter("A5", mileage("1"));
      await scratch.expectCells("A5", [[10]]);
      const formulas = await scratch.workbook.readFormulas(scratch.area("A5"));
      await scratch.expect([[true]], () => [[/TARIFF[._]MILEAGE_VH/.test(formulas[0]?.[0] ?? "")]]);
    },
  },
  {
    title: "A blank cell is not taken for zero",
    advice: REPORT_IT,
    async run(scratch) {
      // A PVU-B of 0 leaves PVU-A as it is, and a blank one is refused. A blank method is the usual one.
      await scratch.write("A7", [
        [
          0,
          null,
          { formula: `=${call("EFFECTIVEPVU", { pvuA: "0.25", pvuB: 'A7&""' })}` },
          { formula: `=${call("EFFECTIVEPVU", { pvuA: "0.25", pvuB: 'B7&""' })}` },
          { formula: `=${mileage("1", "B7")}` },
          { formula: `=${mileage("B7")}` },
        ],
      ]);
      await scratch.expectCells("C7", [[0.25, "#VALUE!", 10, "#VALUE!"]]);
    },
  },
  {
    title: "A table of results spills, with the same tariffs as the pane has",
    advice: "If the tariffs differ, Excel is holding an older release. Close Excel and clear Office's cache.",
    async run(scratch) {
      const tariffs = await evaluate(findFunction("TARIFFS"), []);
      await scratch.enter("H3", call("TARIFFS", {}));
      await scratch.expectCells(
        "H3",
        tariffs.map((row) => row.map((cell) => (typeof cell === "object" ? cell.code : cell === "" ? null : cell))),
      );
      const origin = await scratch.workbook.spillOrigin(scratch.area("I4"));
      await scratch.expect([[2, 7]], () => [[origin?.row ?? null, origin?.column ?? null]]);
    },
  },
  {
    title: "One bad row spoils only its own cell",
    advice: REPORT_IT,
    async run(scratch) {
      await scratch.write("A9", [[1], ["no number"], [61]]);
      await scratch.enter("B9", mileage("A9:A11"));
      await scratch.expectCells("B9", [[10], ["#VALUE!"], [10]]);
    },
  },
  {
    title: "A formula reads a named cell",
    advice: REPORT_IT,
    async run(scratch) {
      const name = `RatebookTest_${Date.now()}`;
      await scratch.write("A13", [[61]]);
      await scratch.workbook.defineName(name, scratch.area("A13"));
      scratch.removals.push(() => scratch.workbook.deleteName(name));
      await scratch.enter("B13", mileage(name));
      await scratch.expectCells("B13", [[10]]);
    },
  },
  {
    title: "A formula follows a changed cell",
    advice: "Choose Formulas > Calculation Options > Automatic, and test again.",
    async run(scratch) {
      await scratch.write("A15", [[1, { formula: `=${mileage("A15")}` }]]);
      await scratch.expectCells("B15", [[10]]);
      // Only H then differs, by 10. The root of a tenth of 100 rounds up to 4.
      await scratch.write("A15", [[31]]);
      await scratch.expectCells("B15", [[4]]);
    },
  },
  {
    title: "A formula reads a table as it grows and shrinks",
    advice: REPORT_IT,
    async run(scratch) {
      const { workbook } = scratch;
      const rate = (element: string, value: number): (string | number)[] => ["Invented Telco", "WV", element, value];
      await scratch.write("A19", [["Carrier", "State", "Element", "Rate"], rate("ani", 0.5)]);
      const { name, reference } = await workbook.createTable("RatebookTestRates", scratch.area("A19:D20"));
      const service = { carrier: quoted("Invented Telco"), state: quoted("WV"), date: quoted("2024-03-15") };
      await scratch.enter(
        "A17",
        call("CHARGE", { ...service, element: quoted("bna"), quantity: "4", ownRates: reference }),
      );
      await workbook.appendRows(name, [rate("bna", 0.25)]);
      await scratch.expectCells("A17", [[1]]);
      await workbook.replaceRows(name, [rate("bna", 0.75)]);
      await scratch.expectCells("A17", [[3]]);
      await scratch.expectCells("D20", [[0.75], [null]]);
    },
  },
  {
    title: "The workbook keeps a setting",
    advice: `Ratebook will not remember your corrections. ${REPORT_IT}`,
    async run(scratch) {
      const { workbook } = scratch;
      const value = { version: 1, day: "2024-03-15T00:00:00.000Z" };
      await workbook.writeSetting(SETTING, value);
      scratch.removals.push(() => workbook.deleteSetting(SETTING));
      await scratch.expect([[JSON.stringify(value)]], async () => [
        [JSON.stringify((await workbook.readSetting(SETTING)) ?? null)],
      ]);
    },
  },
  {
    title: "The pane hears of a changed cell",
    advice: "Close the pane and open it again. Another add-in may have turned Excel's events off.",
    async run(scratch) {
      let heard = "no change";
      const stop = scratch.workbook.subscribe((event) => {
        if (event.kind === "change" && event.area && overlap(event.area, scratch.area("F17"))) heard = "a change";
      });
      // Written at each look, since listening starts a moment after it is asked for.
      const look = (): Promise<string[][]> => scratch.write("F17", [[Date.now()]]).then(() => [[heard]]);
      await scratch.expect([["a change"]], look).finally(stop);
    },
  },
];
