import { type Day, formatDay } from "../../values/calendar";
import { type Cents, centsToText } from "../../values/money";

/** Dollars with two decimals, such as "-1234.50". Text keeps them exact. */
export type Money = string;
/** "2024-03-15". */
export type IsoDate = string;

export function moneyJson(cents: Cents | null | undefined): Money | null {
  return cents === null || cents === undefined ? null : centsToText(cents);
}

export function dayJson(day: Day | undefined): IsoDate | null {
  return day === undefined ? null : formatDay(day);
}
