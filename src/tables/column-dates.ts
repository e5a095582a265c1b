// Whether the day or the month comes first is decided for a table's date columns together, never for a cell.
import type { Day } from "../values/calendar";
import { type Cell, quote } from "../values/cell";
import { parseDay } from "../values/dates";
import { badInput } from "../values/errors";
import { memoize } from "../values/memoize";
import { Vocabulary } from "../values/names";

export type DateOrder = "month first" | "day first";

export const DATE_ORDERS = new Vocabulary<DateOrder>({ "month first": ["mdy", "US"], "day first": ["dmy"] });

const YEAR_LAST = /^(\s*(?:[a-z]+\.?,? )?)(\d\d?)([-/.])(\d\d?)(?=[-/.](?:\d{4}|\d\d)(?!\d))/i;

/** A cell of a table with that order, as the date readers take it. */
export function withMonthFirst(cell: Cell, order: DateOrder): Cell {
  return order === "day first" && typeof cell === "string" ? cell.replace(YEAR_LAST, "$1$4$3$2") : cell;
}

interface Readings {
  monthFirst: Day | undefined;
  dayFirst: Day | undefined;
}

/** A date as it reads in each order. */
export const readingsOf = memoize((text: string): Readings => {
  return { monthFirst: parseDay(text), dayFirst: parseDay(withMonthFirst(text, "day first")) };
});

const orderShownBy = memoize((text: string): DateOrder | "either" | undefined => {
  const { monthFirst, dayFirst } = readingsOf(text);
  if (monthFirst === dayFirst) return undefined;
  if (monthFirst === undefined) return "day first";
  return dayFirst === undefined ? "month first" : "either";
});

interface Example {
  label: string;
  text: string;
  row: number;
}

function cite({ label, text, row }: Example): string {
  return `${label} ${quote(text)} in row ${row}`;
}

const ADVICE = "Write the dates as 2024-03-15, or set the date order.";

/** What a table's dates show of their order. */
export class OrderEvidence {
  private readonly counts = { "month first": 0, "day first": 0, either: 0 };
  private readonly first: Partial<Record<DateOrder | "either", Example>> = {};

  see(cell: Cell | undefined, row: number, label: string): void {
    const shown = typeof cell === "string" ? orderShownBy(cell) : undefined;
    if (!shown) return;
    this.counts[shown]++;
    this.first[shown] ??= { label, text: String(cell), row };
  }

  /** The order, with what the user should know of it. `isEuropean`: the table shows other signs of day-first dates. */
  decide(isEuropean: boolean): { order: DateOrder; note?: string } {
    const { "month first": monthFirst, "day first": dayFirst, either } = this.first;
    if (dayFirst && this.counts["day first"] > this.counts["month first"]) {
      if (!monthFirst || !either) {
        return { order: "day first", note: `Dates were read day first, as ${cite(dayFirst)} shows.` };
      }
      throw badInput(`${cite(dayFirst)} has the day first, and ${cite(monthFirst)} the month. ${ADVICE}`, "dateOrder");
    }
    if (monthFirst || !either) return { order: "month first" };
    if (isEuropean || YEAR_LAST.exec(either.text)?.[3] === ".") {
      const problem = "is ambiguous: it could have the day or the month first, and no other date shows which";
      throw badInput(`${cite(either)} ${problem}. ${ADVICE}`, "dateOrder");
    }
    return { order: "month first", note: `Dates such as ${cite(either)} were read month first.` };
  }
}
