import type { RateBook } from "../../catalog/find-rate";
import { type Route, ROUTES } from "../../catalog/vocabulary";
import type { Box, Format } from "../../files/write/sheet";
import { box } from "../../workbook/areas";
import { PICK_NAMES, type TariffPick } from "../pick/pick";
import type { CellInputs, SheetSpec, Workbook } from "../../workbook/workbook";

export interface TemplateContext {
  pick: TariffPick;
  book: RateBook;
  /** What a formula passes for the own-rates table. */
  ownRates: string | undefined;
  dates1904: boolean;
}

export interface TemplateSheet extends Omit<SheetSpec, "name"> {
  /** The first cell to fill in. */
  start: Box;
  /** What can be done only once the sheet exists. */
  finish?: (workbook: Workbook, sheet: string) => Promise<void>;
}

export interface Template {
  /** Also the name of its sheet. */
  title: string;
  summary: string;
  usesOwnRates: boolean;
  build: (context: TemplateContext) => TemplateSheet;
}

/** The title, the pick that the sheet follows, its instructions, and an empty row. */
export function heading(title: string, instructions: readonly string[]): { rows: CellInputs; formats: Format[] } {
  const { carrier, state, date } = PICK_NAMES;
  const pick = `=${carrier}&" "&${state}&", "&TEXT(${date},"yyyy-mm-dd")`;
  const notes = [
    ...instructions,
    "The examples are invented, so type over them. The figures are calculated by the Ratebook add-in.",
  ];
  return {
    rows: [[title], [{ formula: pick }], ...notes.map((note) => [note]), []],
    formats: [
      { box: box("A1"), style: "title" },
      { box: box("A2"), style: "heading" },
      { box: { ...box("A3"), rows: notes.length }, style: "note" },
    ],
  };
}

/** The fullest route that the picked tariff offers, for the examples. */
export function exampleRoute({ book, pick }: TemplateContext): Route {
  const routes = book.catalog.find(pick.carrier, pick.state)?.data.routes;
  return ROUTES.names.filter((name) => !routes || "elements" in routes[name]).at(-1) ?? "direct";
}
