// Finds the lines that leave out a printed factor, and whether the rest of the invoice excuses them.
import type { LineFactors } from "../bills/entry";
import type { Catalog } from "../catalog/catalog";
import { isPerMinute } from "../catalog/elements";
import { Provisions } from "../catalog/provisions";
import { Decimal, ONE } from "../values/decimal";
import { attempt, known } from "../values/errors";
import { memoize } from "../values/memoize";
import type { Cents } from "../values/money";
import { eachIndex, type Work } from "../values/work";
import { amountOf, termsOf } from "./amount";
import { asNumber, type Charge, isByMiles, isUsage, prorationOf } from "./charge";
import type { Bill } from "./line";
import { entryOf } from "./lists";

export type FactorName = "PIU" | "PVU" | "BIP";
type Applied = Pick<LineFactors, "share" | "bip">;

/** A factor, with the part of the quantity that it leaves to the line. */
interface Portion {
  name: FactorName;
  part: Decimal;
  isInHeading: boolean;
}

export interface Omission {
  names: readonly FactorName[];
  /** With every printed factor. */
  factors: Applied;
  /** Why the line may be right, and the factors that it owes even then. */
  excuse: { cause: "already applied" | "unidentified"; factors: Applied } | undefined;
}

interface Suspect {
  line: Charge;
  printed: readonly Portion[];
  omitted: readonly Portion[];
}

// Lines share a few factors between them, and decimal arithmetic is slow.
const rest = memoize((factor: Decimal) => ONE.minus(factor));
const isWhole = memoize((part: Decimal) => part.eq(ONE));
const times = memoize((a: Decimal) => memoize((b: Decimal) => a.times(b)));

function portionsOf(line: Charge, { piu, pvu, bip }: LineFactors): Portion[] {
  const { jurisdiction, element } = line.service;
  const heading = line.invoice.factors;
  const portions: Portion[] = [];
  const add = (name: FactorName, part: Decimal | undefined, isInHeading = false): void => {
    if (part && !isWhole(part)) portions.push({ name, part, isInHeading });
  };
  if (piu) add("PIU", jurisdiction === "interstate" ? piu : rest(piu));
  else if (heading.piu && jurisdiction === "intrastate" && isPerMinute(element)) add("PIU", rest(heading.piu), true);
  if (pvu && jurisdiction !== "interstate") add("PVU", jurisdiction === "voip" ? pvu : rest(pvu));
  if (isByMiles(line) && !(bip ?? heading.bip)?.isZero()) add("BIP", bip ?? heading.bip, !bip);
  return portions;
}

function applying(line: Charge, portions: readonly Portion[]): Applied {
  const share = portions.reduce((product, { name, part }) => (name === "BIP" ? product : times(product)(part)), ONE);
  return { share, bip: isByMiles(line) ? portions.find(({ name }) => name === "BIP")?.part : line.factors?.bip };
}

export function amountWith(line: Charge, factors: Applied, rate: Decimal): Cents | undefined {
  const { quantity, miles, quantityHolds } = line;
  if (quantity === undefined || (isByMiles(line) && !miles && quantityHolds !== "miles")) return undefined;
  const terms = (): Cents =>
    amountOf(termsOf(line, new Decimal(quantity), factors, rate, isByMiles(line), prorationOf(line)));
  return known(attempt(terms));
}

/** The factors that the line's amount leaves out, or undefined where no choice of them gives that amount. */
function omittedBy(line: Charge, printed: readonly Portion[]): Portion[] | undefined {
  for (const rate of [line.billedRate, line.rate?.value]) {
    for (let mask = 0; rate && mask < 1 << printed.length; mask++) {
      const kept = printed.filter((_, at) => !(mask & (1 << at)));
      if (amountWith(line, applying(line, kept), rate) === line.billed)
        return printed.filter((each) => !kept.includes(each));
    }
  }
  return undefined;
}

export class FactorUse {
  /** The factors that some line applies. Only a usage line shows whether minutes are printed whole. */
  private readonly applied = new Map<Bill, Record<"byAny" | "byUsage", Set<FactorName>>>();
  /** An invoice with interstate lines has split its minutes already, whatever its heading prints. */
  private readonly split = new Set<Bill>();
  private readonly suspects: Suspect[] = [];

  constructor(private readonly catalog: Catalog) {}

  add(line: Charge): void {
    const { factors, bill, invoice, verdict } = line;
    if (line.service.jurisdiction === "interstate") this.split.add(bill);
    if (!factors || !(factors.piu ?? factors.pvu ?? factors.bip ?? invoice.factors.piu ?? invoice.factors.bip)) return;
    const printed = portionsOf(line, factors);
    const rate = line.billedRate ?? line.rate?.value;
    if (printed.length === 0 || !rate) return;
    const isRight = verdict === "ok" && line.variance === 0;
    const omitted = isRight ? printed.filter(({ isInHeading }) => isInHeading) : omittedBy(line, printed);
    if (!omitted) {
      const isAbove = (kept: readonly Portion[]): boolean =>
        line.billed > (amountWith(line, applying(line, kept), rate) ?? Infinity);
      const own = printed.filter(({ isInHeading }) => !isInHeading);
      if (isAbove(own)) this.suspects.push({ line, printed: own, omitted: isAbove([]) ? own : [] });
      return;
    }
    if (omitted.length > 0) this.suspects.push({ line, printed, omitted });
    const { byAny, byUsage } = entryOf(this.applied, bill, () => ({
      byAny: new Set<FactorName>(),
      byUsage: new Set<FactorName>(),
    }));
    for (const portion of printed) {
      // A tiny amount may round to the same cent with the factor and without.
      if (omitted.includes(portion) || line.billed * (1 - asNumber(portion.part)) < 2) continue;
      byAny.add(portion.name);
      if (isUsage(line.service.element)) byUsage.add(portion.name);
    }
  }

  /** After the last line. */
  *closing(shares: readonly [number, number]): Work<Map<Charge, Omission>> {
    const omissions = new Map<Charge, Omission>();
    yield* eachIndex([0, this.suspects.length], shares, (at) => {
      const suspect = this.suspects[at] as Suspect;
      const omission = this.omissionOf(suspect);
      if (omission) omissions.set(suspect.line, omission);
    });
    return omissions;
  }

  private omissionOf(suspect: Suspect): Omission | undefined {
    const { line } = suspect;
    const applied = this.applied.get(line.bill)?.[isUsage(line.service.element) ? "byUsage" : "byAny"];
    const isMoot = ({ name, isInHeading }: Portion): boolean =>
      isInHeading && name === "PIU" && this.split.has(line.bill) && !applied?.has(name);
    const printed = suspect.printed.filter((portion) => !isMoot(portion));
    const omitted = suspect.omitted.filter((portion) => !isMoot(portion));
    const names = omitted.map(({ name }) => name);
    const factors = applying(line, printed);
    // A line that applies the PIU shows that quantities are whole. It says nothing of the BIP, which divides miles.
    const isShown = ({ name }: Portion): boolean =>
      name === "BIP" ? !!applied?.has(name) : names.some((other) => other !== "BIP" && applied?.has(other));
    const doubtful = omitted.filter((portion) => !isShown(portion));
    if (doubtful.length > 0) {
      const owed = printed.filter((portion) => !doubtful.includes(portion));
      return { names, factors, excuse: { cause: "already applied", factors: applying(line, owed) } };
    }
    const most = names.includes("PIU") || names.length === 0 ? this.withUnidentified(line, printed) : undefined;
    if (most) return { names: ["PIU"], factors, excuse: { cause: "unidentified", factors: applying(line, most) } };
    return names.length > 0 ? { names, factors, excuse: undefined } : undefined;
  }

  /** Where no terminating call shows its origin, all above the tariff's floor is intrastate. */
  private withUnidentified({ service }: Charge, printed: readonly Portion[]): Portion[] | undefined {
    const { carrier, state, traffic, jurisdiction, element, to } = service;
    const tariff = this.catalog.find(carrier, state);
    if (!tariff || to < tariff.from || traffic !== "terminating" || jurisdiction === "interstate") return undefined;
    const floor = new Provisions(tariff, to).optionalTerm("unidentified floor");
    if (!floor || !isPerMinute(element) || !printed.some(({ name }) => name === "PIU")) return undefined;
    return printed.map((each) =>
      each.name === "PIU" ? { ...each, part: ONE.minus(floor).plus(floor.times(each.part)) } : each,
    );
  }
}
