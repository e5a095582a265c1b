// The whole result as a workbook: a summary, the checked lines, the claims, and the rates that are still needed.
import type { InvoiceCheck } from "../audit/check";
import { OWN_RATE_COLUMNS } from "../catalog/read-own-rates";
import type { Review } from "../disputes/outcome";
import type { OutputSheet, Rows } from "../files/write/sheet";
import { SheetBuilder } from "../files/write/sheet-builder";
import { claimSheets } from "./claim-sheet";
import { isListed, lineList } from "./line-list";
import { linesSheet } from "./lines-sheet";
import { Standings } from "./standing";
import { summarySheet } from "./summary-sheet";
import { usageSheet } from "./usage-sheet";

export { usageSheet };

/** Once its rates are filled in, this sheet serves as the own-rates table. */
function ratesNeededSheet({ ownRatesNeeded }: InvoiceCheck): OutputSheet {
  return new SheetBuilder("Rates needed", [16, 8, 28, 13, 10, 11, 11, 12, 12, 13, 36])
    .text(
      "Fill in each rate and its source, then give this file as your own rates to check the unverified lines.",
      "note",
    )
    .table(
      OWN_RATE_COLUMNS.map((name) => (name === "Rate" || name === "Source" ? [name, { style: "input" }] : [name])),
      ownRatesNeeded,
    ).sheet;
}

/** One table keeps its own layout, with the results beside it. Pages, or several sheets, become one list. */
export function checkedLinesSheet(review: Review): OutputSheet<Rows> {
  const { sheets, lines } = review.check;
  const standings = new Standings(review);
  const [only, other] = sheets;
  if (only && !other && only.headerIndex >= 0 && only.origin.page === undefined) return linesSheet(only, standings);
  return lineList({ name: "Checked lines", lines: lines.filter(isListed), sheets, standings });
}

export function reportSheets(review: Review): OutputSheet<Rows>[] {
  const { check, claims, usage } = review;
  return [
    summarySheet(review),
    checkedLinesSheet(review),
    ...(usage ? [usageSheet(usage)] : []),
    ...claimSheets(claims),
    ...(check.ownRatesNeeded.length > 0 ? [ratesNeededSheet(check)] : []),
  ];
}
