import { known } from "../values/errors";
import type { Cents } from "../values/money";
import { eachIndex, type Work } from "../values/work";
import type { ChargeEntry, InvoiceHeading, Service } from "./entry";

/** What the charges come to by element, end office and so on, for subtotals that stand apart from their lines. */
export class GroupSums {
  // Few invoices need the sums, so each line leaves only these.
  private readonly services: (Service | undefined)[];
  private readonly invoices: InvoiceHeading[];
  private readonly offices: string[];
  private readonly amounts: Float64Array;
  private count = 0;

  constructor(mostLines: number) {
    this.services = new Array<Service>(mostLines);
    this.invoices = new Array<InvoiceHeading>(mostLines);
    this.offices = new Array<string>(mostLines);
    this.amounts = new Float64Array(mostLines);
  }

  add({ item, invoice, office, amount }: ChargeEntry): void {
    this.services[this.count] = known(item.service);
    this.invoices[this.count] = invoice;
    this.offices[this.count] = office;
    this.amounts[this.count++] = known(amount) ?? 0;
  }

  *sums(shares: readonly [number, number]): Work<Set<Cents>> {
    const groups = new Map<string, Cents>();
    yield* eachIndex([0, this.count], shares, (index) => {
      const [service, billed] = [this.services[index], this.amounts[index]];
      if (!service || !billed) return;
      const { carrier, state, element, traffic = "", jurisdiction } = service;
      const place = `@${this.offices[index] ?? ""}`;
      const invoice = `#${this.invoices[index]?.number ?? ""}`;
      const keys = [carrier, state, carrier + state, element, element + traffic, traffic, jurisdiction, invoice, place];
      for (const key of keys) groups.set(key, (groups.get(key) ?? 0) + billed);
    });
    return new Set(groups.values());
  }
}
