import { type DateOrder, readingsOf } from "../../tables/column-dates";
import type { Day } from "../../values/calendar";
import { quote } from "../../values/cell";
import { badInput, type RatebookError } from "../../values/errors";

function unproven(text: string, problem: string): RatebookError {
  return badInput(`The date ${quote(text)} ${problem}. Set the date order.`, "dateOrder");
}

/** Reads a stream of dates in one order: month first, unless a date such as 25/03/2024 proves the other in time. */
export class DateReader {
  /** Where it is set, each date whose reading turned on the order. Another thread's are checked against the main one's. */
  log: Map<string, Day | undefined> | undefined;
  private proven: "monthFirst" | "dayFirst" | undefined;
  /** The first date that was taken month first while nothing was proven. */
  private assumed: string | undefined;

  /** `isEuropean`: the file shows other signs of a locale that puts the day first. */
  constructor(
    private isEuropean: boolean,
    private readonly given?: DateOrder,
  ) {
    this.proven = given && (given === "day first" ? "dayFirst" : "monthFirst");
  }

  read(text: string): Day | undefined {
    const readings = readingsOf(text);
    const { monthFirst, dayFirst } = readings;
    if (monthFirst === dayFirst) return monthFirst;
    if (!this.proven && monthFirst !== undefined && dayFirst !== undefined) {
      this.assumed ??= text;
      this.isEuropean ||= text.includes(".");
    } else if (!this.proven) {
      this.proven = monthFirst === undefined ? "dayFirst" : "monthFirst";
      if (this.assumed && dayFirst) throw unproven(text, "has the day first, which the earlier records did not show");
    }
    const day = readings[this.proven ?? "monthFirst"];
    this.log?.set(text, day);
    return day;
  }

  /** Takes the evidence of dates that will be read later. */
  preview<Result>(read: () => Result): Result {
    this.assumed = undefined;
    const result = read();
    this.assumed = undefined;
    return result;
  }

  /** After the last record: what the user should know about the order. Refuses where a guess would be a bad one. */
  conclude(): { text: string; option?: "dateOrder" } | undefined {
    if (this.proven === "dayFirst" && !this.given)
      return { text: "The dates have the day first, and were read that way." };
    if (this.proven || !this.assumed) return undefined;
    if (this.isEuropean)
      throw unproven(this.assumed, "could have the day or the month first, and no other shows which");
    const text = `Dates such as ${quote(this.assumed)} were read month first. No date in the records proves the order.`;
    return { text, option: "dateOrder" };
  }
}
