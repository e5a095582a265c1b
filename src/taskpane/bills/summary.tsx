import type { JSX } from "preact";
import { FLAGS } from "../../audit/line";
import type { InvoiceTotals } from "../../audit/totals";
import { summaryLines } from "../../reports/summary";
import { formatCents } from "../../values/money";
import { capitalised, countOf } from "../../values/names";
import { Figures, type Term } from "../checks/parts";
import { type Bar, BarChart } from "../components";

function sumOf(totals: InvoiceTotals): Term[] {
  const terms = summaryLines(totals).map(({ label, amount, lines }, at): Term => {
    // The expected amount's rows take in the overbilled and underbilled ones, so a count there would not add up.
    const note = at > 0 && amount !== 0 && lines > 0 ? countOf(lines, "row") : undefined;
    return { label: label.replace(/ \(.*/, ""), note, figure: formatCents(amount) };
  });
  return [...terms, { label: "Billed", figure: formatCents(totals.billed), isTotal: true }];
}

function flagsOf({ flagged, byFlag }: InvoiceTotals): Term[] {
  const tallies = [
    ["Flagged", flagged] as const,
    ...FLAGS.filter((flag) => byFlag[flag].lines > 0).map((flag) => [`of which ${flag}`, byFlag[flag]] as const),
  ];
  return tallies.map(([label, { lines, billed }]) => {
    return { label, note: lines > 0 ? countOf(lines, "row") : undefined, figure: formatCents(billed) };
  });
}

function barsOf({ byCause }: InvoiceTotals): Bar[] {
  const over = byCause.map(({ cause, overbilled }): Bar => {
    return { label: capitalised(cause), value: overbilled, text: formatCents(overbilled), tone: "error" };
  });
  const under = byCause.map(({ cause, underbilled }): Bar => {
    return { label: `Underbilled: ${cause}`, value: underbilled, text: formatCents(-underbilled) };
  });
  return [over, under].flatMap((bars) =>
    bars.filter(({ value }) => value).sort((a, b) => (b.value ?? 0) - (a.value ?? 0)),
  );
}

export function Summary({ totals }: { totals: InvoiceTotals }): JSX.Element {
  const bars = barsOf(totals);
  return (
    <>
      <Figures label="From expected to billed" terms={sumOf(totals)} />
      {totals.flagged.lines > 0 && (
        <>
          <Figures label="Flagged amounts" terms={flagsOf(totals)} />
          <p class="caption">Flagged amounts are among those above, not on top of them.</p>
        </>
      )}
      {bars.length > 0 && <BarChart title="Variance by cause" bars={bars} />}
    </>
  );
}
