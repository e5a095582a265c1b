// The figures of a PIU report, measured from call records.
import { measureUsage } from "../../calls/factors";
import { type CallTotals, monthOf } from "../../calls/totals";
import type { Catalog } from "../../catalog/catalog";
import { addMonths, type Day, partsOf } from "../../values/calendar";
import { badInput } from "../../values/errors";
import { listOf } from "../../values/names";
import { formatPercent } from "../../values/percent";
import type { Party } from "./register";
import { quarterStart } from "./reports";

export interface PiuFigure {
  direction: "originating" | "terminating";
  /** Whole points. Undefined where no call has a known jurisdiction. */
  piu: number | undefined;
  /** With the international minutes. */
  interstate: number;
  intrastate: number;
  unknown: number;
}

export interface PiuReport extends Party {
  addressee: string;
  /** The section that asks for the report, where the tariff is on file. */
  source: string | undefined;
  from: Day;
  to: Day;
  figures: PiuFigure[];
  /** For the user, and no part of the letter. */
  warnings: string[];
}

const MUCH_UNKNOWN = 0.1;

/** The last quarter, or the last twelve months, that has ended and that the records reach. */
function periodOf(days: readonly Day[], isYearly: boolean, today: Day): [Day, Day] {
  const latestBefore = (end: Day): Day | undefined => days.filter((day) => day < end).at(-1);
  if (!isYearly) {
    // A few calls just past a quarter's end, as time zones leave, do not start another.
    const last = latestBefore(quarterStart(today)) ?? days.at(-1) ?? today;
    const isSpill = last - quarterStart(last) < 2 && latestBefore(quarterStart(last)) !== undefined;
    const from = addMonths(quarterStart(last), isSpill ? -3 : 0);
    return [from, addMonths(from, 3) - 1];
  }
  const last = days.at(-1) ?? today;
  const end = addMonths(last - partsOf(last).day + 1, 1);
  const first = days.find((day) => day >= addMonths(end, -12)) ?? last;
  return [first - partsOf(first).day + 1, end - 1];
}

export function piuReportOf(catalog: Catalog, name: string, totals: CallTotals, today: Day): PiuReport {
  const { state, measure } = totals;
  const carrier = catalog.readCarrier(name, "carrier");
  const tariff = catalog.find(carrier, state);
  const rule = tariff?.data.reports.find(({ factor }) => factor === "PIU");
  const days = [...new Set(totals.usage.map(({ day }) => day))].sort((a, b) => a - b);
  if (days.length === 0) throw badInput("The call records hold no call, so there is no PIU to report.");
  const [from, to] = periodOf(days, rule?.every === "year", today);
  const usage = totals.usage.filter(({ day }) => day >= from && day <= to);

  const warnings: string[] = [];
  const figures = (["originating", "terminating"] as const).flatMap((direction) => {
    // A toll-free number says nothing of where a call ends.
    const calls = usage.filter(({ traffic }) => traffic === direction);
    if (calls.length === 0) return [];
    const { piu, unidentified, byJurisdiction: minutes } = measureUsage(calls, measure);
    if (unidentified?.gt(MUCH_UNKNOWN))
      warnings.push(
        `${formatPercent(unidentified.toDecimalPlaces(2))} of the ${direction} time has no known jurisdiction, and is not in the PIU.`,
      );
    const { interstate, international, intrastate, unknown } = minutes;
    return [
      {
        direction,
        piu: piu?.times(100).round().toNumber(),
        interstate: interstate + international,
        intrastate,
        unknown,
      },
    ];
  });
  if (figures.every(({ piu }) => piu === undefined))
    throw badInput(
      `No call from ${monthOf(from)} to ${monthOf(to)} has a known jurisdiction in ${state}, so the records give no PIU.`,
    );

  const present = new Set(usage.map(({ day }) => monthOf(day)));
  const lacking: string[] = [];
  for (let month = from; month < to; month = addMonths(month, 1))
    if (!present.has(monthOf(month))) lacking.push(monthOf(month));
  if (lacking.length > 0)
    warnings.unshift(
      `The records have no calls in ${listOf(lacking, "or")}. The report should cover the whole period.`,
    );
  if (usage.some(({ traffic }) => traffic === "8yy"))
    warnings.push("Toll-free calls are left out, since their numbers do not show where they end.");
  warnings.push(
    `The report should count only calls exchanged with ${carrier}. Make sure that these records hold no others.`,
  );
  const source = tariff && rule && `${tariff.label} §${rule.section}`;
  return { carrier, state, addressee: tariff?.data.legalName ?? carrier, source, from, to, figures, warnings };
}
