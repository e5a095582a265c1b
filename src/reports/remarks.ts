// What a report tells the user beside its figures.
import type { InvoiceCheck } from "../audit/check";
import type { Review } from "../disputes/outcome";
import { placeName } from "./places";
import { billName } from "./summary";

/** A message that does not name its file gets the name in front. */
export function aboutFile(file: string, message: string): string {
  return !file || message.includes(file) ? message : `${file}: ${message}`;
}

/** What was not read. It is said before any result, since the result leaves it out. */
export function gapsIn({ failures, proofs }: InvoiceCheck): string[] {
  return [
    ...failures.map(({ file, message }) => aboutFile(file, message)),
    ...proofs.filter(({ missing }) => missing > 0).map(({ file, text }) => aboutFile(file, text)),
  ];
}

/** Each is said once, after the invoice that it concerns where there are several. */
export function warningsOn({ claims, warnings }: Review): string[] {
  const own = claims.flatMap(({ bill, warnings: some }) =>
    some.map(({ text }) => (claims.length > 1 ? `${billName(bill)}: ${text}` : text)),
  );
  return [...new Set([...own, ...warnings.filter(({ bill }) => !bill).map(({ text }) => text)])];
}

/** How the bills were read, and where their totals disagree with their lines. */
export function notesOn({ proofs, totalMismatches, notes }: InvoiceCheck): string[] {
  const named = (file: string, text: string): string => (proofs.length > 1 ? aboutFile(file, text) : text);
  return [
    ...new Set([
      ...proofs.filter(({ missing }) => missing <= 0).map(({ file, text }) => named(file, text)),
      ...totalMismatches.map((total) => `${named(total.origin.file, placeName(total))}: ${total.reason}`),
      ...notes,
    ]),
  ];
}
