import type { InvoiceHeading, Service } from "../bills/entry";
import type { Catalog } from "../catalog/catalog";
import { Provisions } from "../catalog/provisions";
import type { TermName } from "../catalog/term-names";
import { backBillingLimit, disputeDeadline, dueDate } from "../rating/deadlines";
import { type Day, formatDay } from "../values/calendar";
import { attempt, known, RatebookError } from "../values/errors";
import { countOf } from "../values/names";
import type { Tariff } from "../catalog/tariff";
import { memoize } from "../values/memoize";
import type { Bill, Clause, NoticeTerms } from "./line";

type Limits = Pick<Bill, "dueDate" | "deadline" | "disputeWindow" | "deadlineNote" | "backBilling">;

type Party = Pick<Service, "carrier" | "state"> & { from?: Day };

const AT_ONCE = "Dispute it as soon as you can.";

/** The days that follow from the invoice date, by the tariff's rules. */
export function limitsOf(catalog: Catalog, { carrier, state }: Party, date: Day | undefined): Limits {
  const tariff = catalog.find(carrier, state);
  const none = { dueDate: undefined, deadline: undefined, disputeWindow: undefined, backBilling: undefined };
  if (!tariff) return { ...none, deadlineNote: `No tariff is on file for ${carrier} ${state}. ${AT_ONCE}` };
  const section = (term: TermName): string => `§${tariff.data.terms[term]?.section ?? ""}`;
  const day = date ?? tariff.newestPage;
  const limit = date === undefined ? date : attempt(() => backBillingLimit(new Provisions(tariff, day), "general"));
  const backBilling =
    typeof limit === "number" ? { limit, source: `${tariff.label} ${section("back-billing months")}` } : undefined;
  const due = date === undefined ? date : known(attempt(() => dueDate(new Provisions(tariff, day))));
  const deadline = attempt(() => disputeDeadline(new Provisions(tariff, day)));
  if (deadline instanceof RatebookError) return { ...none, dueDate: due, backBilling, deadlineNote: deadline.message };
  const days = countOf(deadline - day, "day");
  const start = date === undefined ? "and the invoice date is not given" : "counted here from the invoice date";
  return {
    dueDate: due,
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

  of(heading: InvoiceHeading, service: Party): Bill {
    const { number, date, account } = heading;
    const { carrier, state } = service;
    const dated = `${state} ${date ?? ""} ${carrier}`;
    const found = this.byKey.get(`${dated}\n${account}\n${number}`);
    if (found) return found;
    const limits = this.limits.get(dated) ?? limitsOf(this.catalog, service, date);
    const notice = noticeTermsOf(this.catalog.find(carrier, state));
    const day = date ?? service.from;
    const reference = number || (day === undefined ? "" : formatDay(day));
    const bill = { number, account, reference, date, carrier, state, notice, ...limits };
    bill.dueDate = heading.dueDate ?? limits.dueDate;
    this.limits.set(dated, limits);
    this.byKey.set(`${dated}\n${account}\n${number}`, bill);
    return bill;
  }

  get all(): Bill[] {
    return [...this.byKey.values()];
  }
}
