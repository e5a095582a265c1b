// The check's working for EXPLAIN, told from the lines that it gave.
import { traceCitation } from "../catalog/rate";
import { formatNumber } from "../values/decimal";
import { formatCents, toDollars } from "../values/money";
import { countOf } from "../values/names";
import { formatPercent } from "../values/percent";
import type { Trace } from "../values/trace";
import { formatRate } from "../audit/amount";
import type { InvoiceCheck } from "../audit/check";
import { FIELD_LABELS } from "../bills/columns";
import type { PartsReading } from "../bills/reading";
import { type CheckedLine, VERDICTS } from "../audit/line";

const MOST_LINES_TRACED = 100;

function traceLine(trace: Trace, { row, verdict, billed, expected, reason, ...line }: CheckedLine): void {
  const { service, quantity, factors, miles, rate, cap } = line;
  const read = [
    service && `${service.carrier} ${service.state} ${service.jurisdiction} ${service.element}`,
    quantity !== undefined && `quantity ${formatNumber(quantity)}`,
    factors && `share ${formatPercent(factors.share)}`,
    rate && `rate ${formatRate(rate.value)}`,
    miles && countOf(miles, "mile"),
    factors?.bip && `BIP ${formatPercent(factors.bip)}`,
    billed !== null && `billed ${formatCents(billed)}`,
  ].filter(Boolean);
  const detail = read.length > 0 ? `${read.join(", ")}. ${reason}` : reason;
  trace.step(`Row ${row}: ${verdict}`, detail, expected === null ? "" : toDollars(expected));
  if (rate) traceCitation(trace, rate.citation);
  else if (line.source) trace.source(line.source);
  if (cap) trace.source(cap.source);
}

export function traceCheck(
  trace: Trace,
  { sheets, lines, totals, totalMismatches, notes }: PartsReading & Pick<InvoiceCheck, "lines" | "totals">,
): void {
  const columns = sheets.flatMap((sheet) => sheet.columns);
  for (const { header, field } of columns) if (field) trace.step(FIELD_LABELS[field], `Read from the column ${header}`);
  const charges = lines.filter(({ verdict }) => verdict !== "skipped");
  for (const line of charges.slice(0, MOST_LINES_TRACED)) traceLine(trace, line);
  if (charges.length > MOST_LINES_TRACED) trace.caveat(`Only the first ${MOST_LINES_TRACED} lines are explained.`);
  trace.rounding("Each line once, to the cent, half away from zero");
  for (const verdict of VERDICTS) {
    const { lines: count, billed } = totals.byVerdict[verdict];
    if (count > 0) trace.step(`Billed, ${verdict}`, countOf(count, "line"), toDollars(billed));
  }
  for (const { row, reason } of totalMismatches) trace.caveat(`Row ${row}: ${reason}`);
  for (const note of notes) trace.caveat(note);
}
