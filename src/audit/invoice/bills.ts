import type { Catalog } from "../../catalog/catalog";
import { Provisions } from "../../catalog/provisions";
import type { TermName } from "../../catalog/term-names";
import { backBillingLimit, disputeDeadline } from "../../rating/deadlines";
import type { Day } from "../../values/calendar";
import { attempt, RatebookError } from "../../values/errors";
import type { Bill, Service } from "./line";

export type InvoiceHeading = Pick<Bill, "number" | "date">;
type Limits = Pick<Bill, "deadline" | "deadlineNote" | "backBilling">;

const AT_ONCE = "Dispute it as soon as you can.";

function limitsOf(catalog: Catalog, { carrier, state }: Service, date: Day | undefined): Limits {
  const tariff = catalog.find(carrier, state);
  const without = (deadlineNote: string): Limits => ({ deadline: undefined, deadlineNote, backBilling: undefined });
  if (!tariff) return without(`No tariff is on file for ${carrier} ${state}. ${AT_ONCE}`);
  const section = (term: TermName): string => `${tariff.label} §${tariff.data.terms[term]?.section ?? ""}`;
  const on = (): Provisions => new Provisions(tariff, date ?? tariff.newestPage);
  const deadline = attempt(() => disputeDeadline(on()));
  const allowed = (): string => `${section("dispute days")} allows ${on().count("dispute days")} days`;
  if (date === undefined) {
    return without(
      deadline instanceof RatebookError ? deadline.message : `${allowed()}, and the invoice date is not given.`,
    );
  }
  const limit = attempt(() => backBillingLimit(on(), "general"));
  return {
    ...(deadline instanceof RatebookError
      ? without(deadline.message)
      : { deadline, deadlineNote: `${allowed()}, counted here from the invoice date.` }),
    backBilling: limit instanceof RatebookError ? undefined : { limit, source: section("back-billing months") },
  };
}

/** The invoices in a file, in the order of their first lines. */
export class Bills {
  private readonly byKey = new Map<string, Bill>();
  private readonly limits = new Map<string, Limits>();

  constructor(private readonly catalog: Catalog) {}

  of({ number, date }: InvoiceHeading, service: Service): Bill {
    const { carrier, state } = service;
    const dated = `${state} ${date ?? ""} ${carrier}`;
    const known = this.byKey.get(`${dated}\n${number}`);
    if (known) return known;
    const limits = this.limits.get(dated) ?? limitsOf(this.catalog, service, date);
    const bill = { number, date, carrier, state, ...limits };
    this.limits.set(dated, limits);
    this.byKey.set(`${dated}\n${number}`, bill);
    return bill;
  }

  get all(): Bill[] {
    return [...this.byKey.values()];
  }
}
