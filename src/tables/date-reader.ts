import type { Day } from "../values/calendar";
import { quote } from "../values/cell";
import { badInput } from "../values/errors";
import { readingsOf } from "./column-dates";

const ADVICE = "Write the dates as 2024-03-15, or month first.";

/** Reads a stream of dates in one order: month first, unless a date such as 25/03/2024 proves the other in time. */
export class DateReader {
  private proven: "monthFirst" | "dayFirst" | undefined;
  /** The first date that was taken month first while nothing was proven. */
  private assumed: string | undefined;

  /** `isEuropean`: the file shows other signs of a locale that puts the day first. */
  constructor(private isEuropean: boolean) {}

  read(text: string): Day | undefined {
    const readings = readingsOf(text);
    if (readings.monthFirst === readings.dayFirst) return readings.monthFirst;
    if (this.proven) return readings[this.proven];
    if (readings.monthFirst !== undefined && readings.dayFirst !== undefined) {
      this.assumed ??= text;
      this.isEuropean ||= text.includes(".");
      return readings.monthFirst;
    }
    this.proven = readings.monthFirst === undefined ? "dayFirst" : "monthFirst";
    if (this.proven === "dayFirst" && this.assumed) {
      throw badInput(`The date ${quote(text)} has the day first, which the earlier records did not show. ${ADVICE}`);
    }
    return readings[this.proven];
  }

  /** Takes the evidence of a date that will be read later. */
  preview<Result>(read: () => Result): Result {
    const result = read();
    this.assumed = undefined;
    return result;
  }

  /** After the last record: what the user should know about the order. Refuses where a guess would be a bad one. */
  conclude(): string | undefined {
    if (this.proven === "dayFirst") return "The dates have the day first, and were read that way.";
    if (this.proven || !this.assumed) return undefined;
    if (this.isEuropean) {
      throw badInput(
        `The date ${quote(this.assumed)} could have the day or the month first, and no other shows which. ${ADVICE}`,
      );
    }
    return `Dates such as ${quote(this.assumed)} were read month first. No date in the records proves the order.`;
  }
}
