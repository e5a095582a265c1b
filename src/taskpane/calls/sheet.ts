// The Calls screen's results, as one sheet of tables.
import type { BillBasis } from "../../audit/usage/expected-bill";
import { roundShare } from "../../calls/factors";
import { describeLayouts, GROUP_COLUMNS, groupRow, rejectionPlace } from "../../reports/calls";
import { type CallTotals, RECORD_OUTCOMES } from "../../calls/totals";
import { CATALOG } from "../../catalog/embedded";
import type { Look, OutputSheet } from "../../files/write/sheet";
import { SheetBuilder } from "../../files/write/sheet-builder";
import type { Row } from "../../values/cell";
import { type Decimal, toCellNumber } from "../../values/decimal";
import { RatebookError } from "../../values/errors";
import { toDollars } from "../../values/money";
import { countOf } from "../../values/names";
import { stateName } from "../../values/states";
import { NUMBER_FORMATS } from "../formulas/formats";
import type { Months } from "./bill-form";

const { count, minutes, money, percent, rate } = NUMBER_FORMATS;
const figures = (numberFormat: string, ...headings: string[]): [string, Look][] =>
  headings.map((heading) => [heading, { numberFormat }]);
const words = (...headings: string[]): [string][] => headings.map((heading) => [heading]);
const share = (value: Decimal | null | undefined): number | null => (value ? roundShare(value).toNumber() : null);

function addFactors(sheet: SheetBuilder, { months }: Months): void {
  const rows = months.map(({ month, traffic, piu, unidentified, floor, attempts }) => {
    const shares = [piu, floor?.unidentified ?? unidentified, floor?.floor].map(share);
    return [month, traffic, ...(traffic === "8yy" ? [null, null, null, attempts] : shares)];
  });
  const shares = figures(percent, "Measured PIU", "Unidentified", "Tariff's floor");
  sheet.text("Factors and queries", "heading");
  sheet.table([...words("Month", "Traffic"), ...shares, ...figures(count, "8YY queries")], rows);
}

function billRows({ month, traffic, bill }: Months["months"][number]): Row[] {
  if (!bill || bill instanceof RatebookError) {
    return [[month, traffic, null, null, null, null, "no figure", bill?.message ?? null]];
  }
  return bill.lines.map(({ jurisdiction, element, quantity, rate: found, amount }) => {
    const priced =
      found.status === "priced"
        ? [toCellNumber(found.value), toDollars(amount ?? 0), found.citation.text]
        : [null, "no figure", found.reason];
    return [month, traffic, jurisdiction, element, toCellNumber(quantity), ...priced];
  });
}

function addBill(sheet: SheetBuilder, { months }: Months, { carrier, route, miles, zone }: BillBasis): void {
  const terms = [
    carrier,
    `route ${route}`,
    typeof miles === "number" && countOf(miles, "mile"),
    zone && `zone ${zone}`,
  ];
  sheet
    .text(`Expected bill: ${terms.filter(Boolean).join(", ")}`, "heading")
    .table(
      [
        ...words("Month", "Traffic", "Jurisdiction", "Element"),
        ...figures(minutes, "Quantity"),
        ...figures(rate, "Rate"),
        ...figures(money, "Amount"),
        ["Source, or why there is no figure"],
      ],
      months.flatMap(billRows),
    );
  const caveats = months.flatMap(({ bill }) => (bill && !(bill instanceof RatebookError) ? bill.caveats : []));
  for (const caveat of new Set(caveats)) sheet.text(caveat, "note");
}

function addRecords(sheet: SheetBuilder, totals: CallTotals): void {
  const { records, rejected, rejections, layouts, notes } = totals;
  const fates = RECORD_OUTCOMES.map((fate) => [fate, totals[fate]]);
  sheet.text("Every record", "heading").table([["Outcome"], ...figures(count, "Records")], fates, ["Total", records]);
  for (const note of [...describeLayouts(layouts), ...notes]) sheet.text(note, "note");
  sheet.list(
    "Rejected records",
    rejections.map((rejection) => `${rejectionPlace(rejection)}: ${rejection.reason}`),
  );
  const unlisted = rejected - rejections.length;
  if (unlisted > 0) sheet.text(`The list leaves out the last ${countOf(unlisted, "rejected record")}.`, "note");
}

export function basisOf({ state, measure, timeZone }: CallTotals): string {
  return `${stateName(state)}, ${measure} time, months in ${timeZone}`;
}

export function callsSheet(name: string, totals: CallTotals, months: Months): OutputSheet {
  const sheet = new SheetBuilder("Call minutes", [12, 13, 14, 25, 14, 14, 13, 70])
    .text(`Call records: ${name}`, "title")
    .text(`${basisOf(totals)}. Ratebook catalog ${CATALOG.version}.`, "note")
    .text("Minutes", "heading")
    .table(
      [...words(...GROUP_COLUMNS.slice(0, 3)), ...figures(count, ...GROUP_COLUMNS.slice(3))],
      totals.groups.map(groupRow),
    );
  addFactors(sheet, months);
  if (months.service) addBill(sheet, months, months.service);
  addRecords(sheet, totals);
  return sheet.sheet;
}
