// The lines as the audit's own rules see them: net of reversals, grouped by route, with the factors that they owe.
import { isPerMinute } from "../catalog/elements";
import type { Tariff } from "../catalog/tariff";
import { Decimal } from "../values/decimal";
import { attempt, known } from "../values/errors";
import type { Cents } from "../values/money";
import { eachIndex, type Work } from "../values/work";
import { amountOf, termsOf } from "./amount";
import { type Charge, isByMiles, isCharge } from "./charge";
import { FactorUse, type Omission } from "./factor-use";
import type { Bill, CheckedLine } from "./line";
import { pushTo } from "./lists";
import type { Proration } from "./pricing";
import { netting } from "./reversals";
import { Routes } from "./routes";
import type { RuleContext } from "./rule";

export interface Charges extends RuleContext {
  /** Those that still bill something once the invoice's own reversals are taken off. */
  charges: readonly Charge[];
  /** The usage lines that share an invoice, an office, a period, the traffic and the jurisdiction. Free ones too. */
  routes: readonly (readonly Charge[])[];
  /** Each invoice's lines with an amount that are no charge for an element: fees, payments, unknown wordings. */
  others: ReadonlyMap<Bill, readonly CheckedLine[]>;
  omissions: ReadonlyMap<Charge, Omission>;
  routeOf: (line: Charge) => readonly Charge[];
  tariffOf: (line: Charge) => Tariff | undefined;
  netOf: (line: CheckedLine) => CheckedLine;
  printedOf: (line: CheckedLine) => CheckedLine;
  /** The line at another rate, with the factors that it owes beyond doubt. */
  costAt: (line: Charge, rate: Decimal, isPerMile?: boolean, months?: Proration) => Cents | undefined;
}

export function* gathering(context: RuleContext): Work<Charges> {
  const { book, check } = context;
  const [printed, others] = [[] as Charge[], new Map<Bill, CheckedLine[]>()];
  yield* eachIndex([0, check.lines.length], [0, 0.05], (at) => {
    const line = check.lines[at] as CheckedLine;
    line.claimed = 0;
    line.question = undefined;
    if (isCharge(line)) printed.push(line);
    else if (line.bill && line.billed) pushTo(others, line.bill, line);
  });
  const nets = yield* netting(printed, others);
  const originals = new Map([...nets].map(([line, net]) => [net as CheckedLine, line]));

  const charges: Charge[] = [];
  const routes = new Routes();
  const factorUse = new FactorUse(book.catalog);
  yield* eachIndex([0, printed.length], [0.1, 0.25], (at) => {
    const asPrinted = printed[at] as Charge;
    const line = nets.get(asPrinted) ?? asPrinted;
    if (line.billed > 0) {
      charges.push(line);
      factorUse.add(line);
    } else if (asPrinted.billed !== 0) return;
    if (isPerMinute(line.service.element)) routes.add(line);
  });
  const omissions = yield* factorUse.closing([0.25, 0.3]);

  return {
    ...context,
    charges,
    routes: routes.all,
    others,
    omissions,
    routeOf: (line) => routes.of(line),
    tariffOf: ({ bill }) => book.catalog.find(bill.carrier, bill.state),
    netOf: (line) => nets.get(line) ?? line,
    printedOf: (line) => originals.get(line) ?? line,
    costAt: (line, rate, isPerMile = isByMiles(line), months) => {
      if (rate.isZero()) return 0;
      const { quantity, miles, quantityHolds } = line;
      const factors = omissions.get(line)?.excuse?.factors ?? line.factors;
      if (quantity === undefined || !factors || (isPerMile && !miles && quantityHolds !== "miles")) return undefined;
      return known(attempt(() => amountOf(termsOf(line, new Decimal(quantity), factors, rate, isPerMile, months))));
    },
  };
}
