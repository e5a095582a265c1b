import { roundShare, usageByMonth } from "../calls/factors";
import { describeLayouts, GROUP_COLUMNS, groupRow, rejectionPlace } from "../reports/calls";
import { type CallTotals, RECORD_OUTCOMES, type Rejection } from "../calls/totals";
import { type Decimal, formatNumber } from "../values/decimal";
import { countOf } from "../values/names";
import { formatPercent } from "../values/percent";
import { stateName } from "../values/states";

const REJECTIONS_SHOWN = 20;

const HINTS: Record<string, string> = {
  stampsIn: "--stamps-in ZONE",
  durationUnit: "--duration-unit UNIT",
  dateOrder: "--date-order mdy or dmy",
  termination: "--termination outbound or inbound",
  start: "--column start=COLUMN",
  calling: "--column calling=COLUMN",
  called: "--column called=COLUMN",
  talk: "--column talk=COLUMN",
};

/** The shared messages name no flag, since the pane and the cell show them too. */
export function optionHint(option: string | undefined): string {
  const hint = HINTS[option ?? ""];
  return hint ? ` The option is ${hint}.` : "";
}

/** Columns from `firstFigure` on are aligned to the right. */
function table(rows: readonly (readonly (string | number)[])[], firstFigure: number): string[] {
  const texts = rows.map((row) => row.map((cell) => (typeof cell === "number" ? formatNumber(cell) : cell)));
  const widths = (texts[0] ?? []).map((_, at) => texts.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  const pad = (text: string, at: number): string => text[at < firstFigure ? "padEnd" : "padStart"](widths[at] ?? 0);
  return texts.map((row) => row.map(pad).join("  ").trimEnd());
}

function groupLines({ groups }: CallTotals): string[] {
  return groups.length > 0 ? table([GROUP_COLUMNS, ...groups.map(groupRow)], 3) : ["No call has any minutes."];
}

function monthLines({ usage, measure }: CallTotals): string[] {
  const percent = (share: Decimal | null): string => (share ? formatPercent(roundShare(share)) : "");
  const rows = usageByMonth(usage, measure).map(({ month, traffic, minutes, attempts, piu, unidentified }) => {
    const figures = traffic === "8yy" ? ["", "", attempts] : [percent(piu), percent(unidentified), ""];
    return [month, traffic, minutes, ...figures];
  });
  const header = ["Month", "Traffic", "Minutes", "Measured PIU", "Unidentified", "8YY queries"];
  return rows.length > 0 ? table([header, ...rows], 2) : [];
}

function accountLines(totals: CallTotals): string[] {
  const { records, rejected, rejections } = totals;
  const parts = RECORD_OUTCOMES.map((fate) => {
    return `${formatNumber(totals[fate])} ${fate}`;
  });
  const line = (rejection: Rejection): string => `  ${rejectionPlace(rejection)}: ${rejection.reason}`;
  const rest = rejected - REJECTIONS_SHOWN;
  return [
    `${countOf(records, "record")}: ${parts.join(", ")}.`,
    ...rejections.slice(0, REJECTIONS_SHOWN).map(line),
    ...(rest > 0 ? [`  and ${formatNumber(rest)} more. --json lists them.`] : []),
  ];
}

export function callsSummary(totals: CallTotals): string {
  const title = `${stateName(totals.state)}, ${totals.measure} time, months in ${totals.timeZone}`;
  const notes = totals.notes.map(
    (note) => `Note: ${note}${optionHint(totals.doubts.find(({ text }) => text === note)?.option)}`,
  );
  return (
    [[title, ...describeLayouts(totals.layouts)], groupLines(totals), monthLines(totals), accountLines(totals), notes]
      .filter((lines) => lines.length > 0)
      // Text from the file must not drive the terminal.
      .map((lines) => lines.map((line) => line.replace(/\p{Cc}+/gu, " ")).join("\n"))
      .join("\n\n")
  );
}
