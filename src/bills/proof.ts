// How much of what an invoice states was found in its lines.
import { type Cents, formatCents } from "../values/money";
import { listOf } from "../values/names";
import type { InvoiceHeading, Place } from "./entry";
import type { InvoiceRead } from "./queue";
import { nearest, newCharges, type StatedTotal, usualSums } from "./stated-totals";

export interface InvoiceProof {
  invoice: InvoiceHeading;
  file: string;
  /** Its own total of the new charges, if it states one. */
  stated: Cents | undefined;
  /** What it asks to be paid, with earlier balances, if it says. */
  amountDue: Cents | undefined;
  /** The lines that were read and that the stated total covers. Without one: its charges. */
  read: Cents;
  /** stated − read, where that is more than nothing. Say `text` before any result then. */
  missing: Cents;
  /** The totals at which the missing dollars first show. */
  gaps: Place[];
  /** One or two sentences that say all this. */
  text: string;
}

const MOST_GAPS_NAMED = 5;
const DUE = /\b(?:due|pay|payable|balance)\b/i;

function placeName({ origin: { page, sheet }, row }: Place): string {
  if (page !== undefined) return `page ${page} (row ${row})`;
  return sheet === undefined ? `row ${row}` : `sheet "${sheet}" (row ${row})`;
}

/** The totals that fall short by more than the totals inside them do. */
function gapsIn({ mismatches, totals }: InvoiceRead, whole: StatedTotal): Place[] {
  const shortfalls: Cents[] = [];
  const found: Place[] = [];
  for (const mismatch of mismatches) {
    if (mismatch.difference <= 0 || mismatch.stated === whole.amount) continue;
    let inside = 0;
    if ([...shortfalls].reverse().some((shortfall) => (inside += shortfall) === mismatch.difference)) continue;
    shortfalls.push(mismatch.difference);
    found.push(mismatch);
  }
  const unmatched = totals.all.filter(({ agrees, reach }) => !agrees && reach === "part").map(({ entry }) => entry);
  return (found.length > 0 ? found : unmatched).map(({ origin, row, column }) => ({ origin, row, column }));
}

/** A bare "Total" is the invoice's where it is the only one, or the largest and no section's. */
function ownTotal(all: readonly StatedTotal[], sums: readonly Cents[]): StatedTotal | undefined {
  const whole = all.filter(({ reach }) => reach === "invoice");
  const bare = all.filter(({ reach, isAside }) => reach === "unsaid" && !isAside).sort((a, b) => b.amount - a.amount);
  const [largest] = bare;
  const isWhole =
    largest &&
    (bare.length === 1 || !largest.agrees || sums.includes(largest.amount)) &&
    largest.amount >= Math.min(...sums) / 2;
  const current = whole.filter(({ label }) => !DUE.test(label));
  return (
    current.find(({ agrees }) => !agrees) ??
    current.at(-1) ??
    (isWhole && (whole.length === 0 || sums.includes(largest.amount)) ? largest : whole.at(-1))
  );
}

/** One for each invoice that the lines name, or one for them all where a single total covers them. */
export function proofsOf(read: InvoiceRead, unreadPages: readonly number[]): InvoiceProof[] {
  const { blocks, totals, invoice } = read;
  const byName = new Map<string, { invoice: InvoiceHeading; sum: Cents }>();
  const named = new Map<InvoiceHeading, { sum: Cents }>();
  for (const { invoices, amounts } of blocks.filter(({ repeats }) => !repeats)) {
    invoices.forEach((heading, at) => {
      let each = named.get(heading);
      if (!each) {
        const key = [heading.carrier, heading.number, heading.account, heading.date].join("\n");
        const known = byName.get(key) ?? { invoice: heading, sum: 0 };
        byName.set(key, known);
        named.set(heading, (each = known));
      }
      each.sum += amounts[at] ?? 0;
    });
  }
  const file = blocks.find(({ repeats, items }) => !repeats && items.length > 0)?.part.file ?? invoice.file;
  const sums = newCharges(totals.sums);
  const total = ownTotal(totals.all, sums);
  const amountDue = totals.all.filter(({ reach, label }) => reach === "invoice" && DUE.test(label)).at(-1)?.amount;
  if (!total) {
    const all =
      byName.size > 1
        ? [...byName.values()]
        : [...byName.values()].map((each) => ({ ...each, sum: totals.sums.charge }));
    return all.map(({ invoice: heading, sum }) => {
      const text = `The lines that were read come to ${formatCents(sum)}. The bill states no total to prove them against.`;
      return { invoice: heading, file, stated: undefined, amountDue, read: sum, missing: 0, gaps: [], text };
    });
  }
  // An amount due holds the account's history too.
  const covered =
    total.agrees && !DUE.test(total.label)
      ? total.amount
      : nearest(total.amount, DUE.test(total.label) ? usualSums(totals.sums) : sums);
  const found =
    total.agrees && !DUE.test(total.label)
      ? covered
      : sums.includes(covered)
        ? covered
        : nearest(covered - totals.sums.balance + Math.abs(totals.sums.payment), sums);
  const stated = total.agrees ? found : total.amount - covered + found;
  const missing = Math.max(0, stated - found);
  const gaps = missing > 0 ? gapsIn(read, total) : [];
  const places = listOf(gaps.slice(0, MOST_GAPS_NAMED).map(placeName), "and");
  const where = [
    unreadPages.length > 0 &&
      `Page ${listOf(unreadPages.slice(0, MOST_GAPS_NAMED).map(String), "and")} could not be read.`,
    gaps.length > 0
      ? `The gap shows at the ${gaps.length > 1 ? "totals" : "total"} on ${places}.`
      : `That total stands on ${placeName(total.entry)}.`,
  ];
  const text =
    missing > 0
      ? [
          `Only ${formatCents(found)} of the stated ${formatCents(stated)} was read, so ${formatCents(missing)} is missing.`,
          ...where,
        ]
          .filter(Boolean)
          .join(" ")
      : found > stated
        ? `The lines that were read come to ${formatCents(found)}, which is ${formatCents(found - stated)} more than the stated ${formatCents(stated)}.`
        : `All of the stated ${formatCents(stated)} was read.`;
  return [
    {
      invoice: [...byName.values()][0]?.invoice ?? invoice.heading,
      file,
      stated,
      amountDue,
      read: found,
      missing,
      gaps,
      text,
    },
  ];
}
