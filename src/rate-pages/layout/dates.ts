// Dates within a tariff's text.
import { type Day, partsOf } from "../../values/calendar";
import { parseDay } from "../../values/dates";

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
export const DATE = `(?:${MONTH} \\d\\d?(?:st|nd|rd|th)?,? ?\\d{4}|\\d\\d?[ -]${MONTH}[ -]\\d{4}|\\d\\d?[/-]\\d\\d?[/-](?:\\d{4}|\\d\\d)|\\d{4}-\\d\\d-\\d\\d)`;
const DATED = new RegExp(
  `(?:\\b(through|thru|until|to|ending|ends|expires|before|prior to|on (?:and|or) after|after|beginning|starting|commencing|as of):? )?\\b(${DATE})\\b`,
  "gi",
);

/** The date that directly follows the words that `lead` matches. */
export function dateAfter(lead: string, text: string): Day | undefined {
  return parseDay(new RegExp(`${lead}[ :]*(${DATE})`, "i").exec(text)?.[1] ?? null);
}

export interface Step {
  from?: Day;
  to?: Day;
}

/** Takes out the dates of a step: "Effective July 1, 2022", "7/1/21 - 6/30/22", "prior to 7/1/2023". */
export function takeStep(text: string): { rest: string; step?: Step } {
  let step: Step | undefined;
  const rest = text.replace(DATED, (whole, lead: string | undefined, date: string) => {
    const [day, word = ""] = [parseDay(date), lead?.toLowerCase()];
    if (day === undefined) return whole;
    step ??= {};
    if (/^(?:before|prior)/.test(word) || (word === "until" && partsOf(day).day === 1)) step.to = day - 1;
    else if (/^(?:thr|until|to|end|exp)/.test(word) || step.from !== undefined) step.to = day;
    else step.from = word === "after" ? day + 1 : day;
    return " ";
  });
  return step
    ? { rest: rest.replace(/\b(?:eff(?:ective)?|and (?:there)?after|forward|onwards?)\b/gi, " "), step }
    : { rest };
}
