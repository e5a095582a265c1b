import type { JSX } from "preact";
import { type CallTotals, RECORD_OUTCOMES } from "../../calls/totals";
import { formatNumber } from "../../values/decimal";
import { capitalised } from "../../values/names";
import { rejectionPlace } from "../../reports/calls";
import { type Months, showShare } from "./bill-form";
import { Button, Disclosure } from "../components";
import { Figures, Notes, Paged, type Term } from "../checks/parts";

type Month = Months["months"][number];

export function monthLabel({ month, traffic }: Month): string {
  return `${month}, ${traffic === "8yy" ? "toll-free" : traffic}`;
}

function factorsOf({ traffic, attempts, piu, unidentified, floor }: Month): Term[] {
  if (traffic === "8yy")
    return [{ label: "8YY queries", note: "one for each attempt", figure: formatNumber(attempts) }];
  const side = floor?.excess.gt(0) ? "above" : "within";
  const note = floor && `${side} the ${showShare(floor.floor)} floor`;
  return [
    { label: "Measured PIU", figure: showShare(piu) },
    { label: "Unidentified", note, figure: showShare(floor?.unidentified ?? unidentified) },
  ];
}

function notesOn({ floor, measure }: Month, totals: CallTotals): string[] {
  const above = floor?.excess.gt(0) && formatNumber(floor.minutes.toDecimalPlaces(2));
  return [
    above && `The ${above} minutes above the floor are billed as intrastate: ${floor?.source ?? ""}.`,
    measure && measure !== totals.measure && `The factors are in ${measure} time, which is the tariff's measure.`,
  ].filter((note) => typeof note === "string");
}

function MonthTable({ month, totals }: { month: Month; totals: CallTotals }): JSX.Element {
  const groups = totals.groups.filter((group) => group.month === month.month && group.traffic === month.traffic);
  const label = monthLabel(month);
  return (
    <>
      <h3>{label}</h3>
      <table aria-label={`Minutes, ${label}`}>
        <thead>
          <tr>
            <th>Jurisdiction</th>
            <th class="figure">Calls</th>
            <th class="figure">Minutes</th>
          </tr>
        </thead>
        <tbody>
          {groups.map(({ jurisdiction, calls, minutes }) => (
            <tr key={jurisdiction}>
              <td>{jurisdiction}</td>
              <td class="figure">{formatNumber(calls)}</td>
              <td class="figure">{formatNumber(minutes)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Figures label={`Factors, ${label}`} terms={factorsOf(month)} />
      <Notes notes={notesOn(month, totals)} />
    </>
  );
}

export function Minutes({ totals, months }: { totals: CallTotals; months: readonly Month[] }): JSX.Element {
  const minutes = totals.groups.reduce((sum, group) => sum + group.minutes, 0);
  return (
    <section class="stack snug">
      <h2 class="spread">
        Minutes
        <span class="figure">
          {totals.lowerBound && "at least "}
          {formatNumber(minutes)}
        </span>
      </h2>
      <Paged noun="months" items={months} size={6}>
        {(month) => <MonthTable month={month} totals={totals} />}
      </Paged>
    </section>
  );
}

interface RecordsProps {
  totals: CallTotals;
  /** Absent where the records are not in this workbook. */
  onJump: ((row: number) => void) | undefined;
}

export function Records({ totals, onJump }: RecordsProps): JSX.Element {
  const { rejected, rejections } = totals;
  const terms = RECORD_OUTCOMES.map((fate): Term => ({ label: capitalised(fate), figure: formatNumber(totals[fate]) }));
  const summary = rejected > 0 ? `Every record, with ${formatNumber(rejected)} rejected` : "Every record";
  return (
    <Disclosure summary={summary} startsOpen={rejected * 100 > totals.records}>
      <Figures
        label="Records"
        terms={[...terms, { label: "Records", figure: formatNumber(totals.records), isTotal: true }]}
      />
      {rejected > 0 && (
        <>
          {rejections.length < rejected && (
            <p class="caption">The first {formatNumber(rejections.length)} are listed.</p>
          )}
          <Paged noun="rejected records" items={rejections}>
            {(rejection) => (
              <>
                <p class="outdent">
                  {onJump ? (
                    <Button kind="subtle" onClick={() => onJump(rejection.row)}>
                      {rejectionPlace(rejection)}
                    </Button>
                  ) : (
                    <strong>{rejectionPlace(rejection)}</strong>
                  )}
                </p>
                <p class="caption">{rejection.reason}</p>
              </>
            )}
          </Paged>
        </>
      )}
    </Disclosure>
  );
}
