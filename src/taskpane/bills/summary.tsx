import type { ComponentChildren, JSX } from "preact";
import type { InvoiceCheck } from "../../audit/check";
import { type Bill, FLAGS, type Verdict } from "../../audit/line";
import type { InvoiceTotals } from "../../audit/totals";
import { summaryLines } from "../../reports/summary";
import { formatDay } from "../../values/calendar";
import { today } from "../../values/clock";
import { formatNumber } from "../../values/decimal";
import { formatCents } from "../../values/money";
import { capitalised, countOf } from "../../values/names";
import { Figures, type HeadlineProps, Paged, type Term } from "../checks/parts";
import { Badge, type Bar, BarChart } from "../components";

const URGENT_DAYS = 14;

export function headlineOf({ totals, totalMismatches }: InvoiceCheck): HeadlineProps {
  const { overbilled, notInTariff, byVerdict, attention } = totals;
  const linesThatAre = (...verdicts: Verdict[]): number =>
    verdicts.reduce((sum, each) => sum + byVerdict[each].lines, 0);
  const [wrong, open] = [linesThatAre("overbilled", "not in tariff"), linesThatAre("unverified", "unreadable")];
  const checked = wrong + linesThatAre("ok", "underbilled");
  const rest = open > 0 ? ` ${countOf(open, "line")} could not be checked.` : "";
  if (overbilled + notInTariff > 0) {
    const detail = `On ${formatNumber(wrong)} of ${countOf(checked, "checked line")}.${rest}`;
    return { tone: "error", title: `${formatCents(overbilled + notInTariff)} above the tariff`, detail };
  }
  if (checked === 0)
    return {
      tone: "warning",
      title: "No line could be checked",
      detail: open > 0 ? "The findings say why." : "It has no charges.",
    };
  const findings = attention + totalMismatches.length;
  if (findings > 0)
    return {
      tone: "warning",
      title: "No overbilling found",
      detail: `${countOf(findings, "finding")} to look at.${rest}`,
    };
  return {
    tone: "success",
    title: "The invoice agrees",
    detail: `${countOf(checked, "line")} checked against the tariff.`,
  };
}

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

export function Summary({ check: { totals } }: { check: InvoiceCheck }): JSX.Element {
  const bars = barsOf(totals);
  return (
    <>
      <section class="stack tight">
        <h2>Summary</h2>
        <Figures label="From expected to billed" terms={sumOf(totals)} />
        <Figures label="Flagged amounts" terms={flagsOf(totals)} />
        {totals.flagged.lines > 0 && <p class="caption">Flagged amounts are among those above, not on top of them.</p>}
      </section>
      {bars.length > 0 && <BarChart title="Variance by cause" bars={bars} />}
    </>
  );
}

function DaysLeft({ deadline }: Pick<Bill, "deadline">): JSX.Element {
  if (deadline === undefined) return <Badge>No fixed day</Badge>;
  const left = deadline - today();
  if (left < 0) return <Badge tone="error">Ended {countOf(-left, "day")} ago</Badge>;
  const text = left === 0 ? "Last day today" : `${countOf(left, "day")} left`;
  return <Badge tone={left > URGENT_DAYS ? "success" : "warning"}>{text}</Badge>;
}

/** The deadline that comes next stands first, then those that have passed. */
export function Deadlines({ bills, children }: { bills: readonly Bill[]; children: ComponentChildren }): JSX.Element {
  const now = today();
  const urgency = ({ deadline }: Bill): number => {
    if (deadline === undefined) return Number.MAX_SAFE_INTEGER;
    return deadline < now ? 2 ** 32 - deadline : deadline;
  };
  return (
    <section class="stack snug">
      <h2>Time to dispute</h2>
      <Paged noun="deadlines" items={[...bills].sort((a, b) => urgency(a) - urgency(b))} size={3}>
        {({ carrier, state, number, deadline, deadlineNote }) => (
          <>
            <p class="spread">
              {[`${carrier} ${state}`, number].filter(Boolean).join(", ")} <DaysLeft deadline={deadline} />
            </p>
            <p class="caption">
              {deadline !== undefined && `By ${formatDay(deadline)}. `}
              {deadlineNote}
            </p>
          </>
        )}
      </Paged>
      {children}
    </section>
  );
}
