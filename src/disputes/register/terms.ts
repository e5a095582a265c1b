// When a bill is due and may be disputed, and what lateness costs. The user's own terms go before the tariff's.
import type { InvoiceCheck } from "../../audit/check";
import type { Catalog } from "../../catalog/catalog";
import { Provisions } from "../../catalog/provisions";
import { disputeDeadline, dueDate } from "../../rating/deadlines";
import type { Day } from "../../values/calendar";
import { Decimal } from "../../values/decimal";
import { attempt, known } from "../../values/errors";
import { countOf } from "../../values/names";
import { findCarrier } from "./carriers";
import type { BillRow, Party, Register } from "./register";

export class Terms {
  constructor(
    private readonly catalog: Catalog,
    private readonly register: Pick<Register, "carriers">,
  ) {}

  /** Undefined where no page of the tariff is on file for that day. */
  provisions({ carrier, state }: Party, day: Day): Provisions | undefined {
    const tariff = this.catalog.find(this.catalog.carriers.find(carrier) ?? carrier, state);
    return tariff && day >= tariff.from ? new Provisions(tariff, day) : undefined;
  }

  private after(bill: BillRow, days: number | undefined, rule: (tariff: Provisions) => Day): Day | undefined {
    if (bill.date === undefined) return undefined;
    if (days !== undefined) return bill.date + days;
    const tariff = this.provisions(bill, bill.date);
    return tariff && known(attempt(() => rule(tariff)));
  }

  due(bill: BillRow): Day | undefined {
    return bill.due ?? this.after(bill, findCarrier(this.register, bill)?.daysToPay, dueDate);
  }

  deadline(bill: BillRow): Day | undefined {
    return this.after(bill, findCarrier(this.register, bill)?.daysToDispute, disputeDeadline);
  }

  lateFee(party: Party, day: Day): { rate: Decimal; source: string } | undefined {
    const own = findCarrier(this.register, party)?.lateFeeRate;
    if (own !== undefined) return { rate: new Decimal(own), source: "The late-fee rate that applies to our account" };
    const provisions = this.provisions(party, day);
    const [rate, term] = [provisions?.optionalTerm("late fee rate"), provisions?.tariff.data.terms["late fee rate"]];
    return rate && term && provisions && { rate, source: provisions.tariff.cite(term).text };
  }

  /** Undefined where no tariff on file says. */
  mayWithhold(party: Party, day: Day): boolean | undefined {
    const provisions = this.provisions(party, day);
    return provisions && (provisions.optionalRule("disputeInterest")?.mayWithhold ?? true);
  }
}

/** Gives checked bills the days to pay and to dispute that the Carriers table has for them. */
export function applyOwnTerms(register: Register, { bills, lines }: InvoiceCheck): void {
  for (const bill of bills) {
    const { daysToPay, daysToDispute } = findCarrier(register, bill) ?? {};
    if (daysToPay !== undefined && bill.date !== undefined)
      bill.dueDate = lines.find((line) => line.bill === bill)?.invoice.dueDate ?? bill.date + daysToPay;
    if (daysToDispute === undefined) continue;
    const days = countOf(daysToDispute, "day");
    bill.deadline = bill.date === undefined ? undefined : bill.date + daysToDispute;
    bill.disputeWindow = days;
    bill.deadlineNote = `The register's Carriers table allows ${days} from the invoice date.`;
  }
}
