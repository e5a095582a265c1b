import type { InvoiceHeading, Service } from "../bills/entry";
import type { Catalog } from "../catalog/catalog";
import { Provisions } from "../catalog/provisions";
import type { TermName } from "../catalog/term-names";
import { backBillingLimit, disputeDeadline } from "../rating/deadlines";
import type { Day } from "../values/calendar";
import { attempt, RatebookError } from "../values/errors";
import { countOf } from "../values/names";
import type { Tariff } from "../catalog/tariff";
import { memoize } from "../values/memoize";
import type { Bill, Clause, NoticeTerms } from "./line";

type Limits = Pick<Bill, "deadline" | "disputeWindow" | "deadlineNote" | "backBilling">;

type Party = Pick<Service, "carrier" | "state">;

const AT_ONCE = "Dispute it as soon as you can.";

function limitsOf(catalog: Catalog, { carrier, state }: Party, date: Day | undefined): Limits {
  const tariff = catalog.find(carrier, state);
  const none = { deadline: undefined, disputeWindow: undefined, backBilling: undefined };
  if (!tariff) return { ...none, deadlineNote: `No tariff is on file for ${carrier} ${state}. ${AT_ONCE}` };
  const section = (term: TermName): string => `§${tariff.data.terms[term]?.section ?? ""}`;
  const day = date ?? tariff.newestPage;
  const limit = date === undefined ? date : attempt(() => backBillingLimit(new Provisions(tariff, day), "general"));
  const backBilling =
    typeof limit === "number" ? { limit, source: `${tariff.label} ${section("back-billing months")}` } : undefined;
  const deadline = attempt(() => disputeDeadline(new Provisions(tariff, day)));
  if (deadline instanceof RatebookError) return { ...none, backBilling, deadlineNote: deadline.message };
  const days = countOf(deadline - day, "day");
  const start = date === undefined ? "and the invoice date is not given" : "counted here from the invoice date";
  return {
    deadline: date === undefined ? undefined : deadline,
    disputeWindow: `${days} (${section("dispute days")})`,
    deadlineNote: `${tariff.label} ${section("dispute days")} allows ${days}, ${start}.`,
    backBilling,
  };
}

const noticeTermsOf = memoize((tariff: Tariff | undefined): NoticeTerms | undefined => {
  if (!tariff) return undefined;
  const { form, payment, interest, callDetail, then } = tariff.data.notice;
  const cited = ({ text, section }: typeof form): Clause => ({ text, source: `${tariff.label} §${section}` });
  return {
    form: cited(form),
    payment: cited(payment),
    mayWithhold: payment.mayWithhold,
    interest: interest && cited(interest),
    callDetail: callDetail && cited(callDetail),
    then: then && cited(then),
  };
});

/** The invoices in a file, in the order of their first lines. */
export class Bills {
  private readonly byKey = new Map<string, Bill>();
  private readonly limits = new Map<string, Limits>();

  constructor(private readonly catalog: Catalog) {}

  of({ number, date, account, dueDate }: InvoiceHeading, service: Party): Bill {
    const { carrier, state } = service;
    const dated = `${state} ${date ?? ""} ${carrier}`;
    const known = this.byKey.get(`${dated}\n${account}\n${number}`);
    if (known) return known;
    const limits = this.limits.get(dated) ?? limitsOf(this.catalog, service, date);
    const notice = noticeTermsOf(this.catalog.find(carrier, state));
    const bill = { number, account, date, dueDate, carrier, state, notice, ...limits };
    this.limits.set(dated, limits);
    this.byKey.set(`${dated}\n${account}\n${number}`, bill);
    return bill;
  }

  get all(): Bill[] {
    return [...this.byKey.values()];
  }
}
