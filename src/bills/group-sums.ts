import type { Grid } from "../values/cell";
import type { Cents } from "../values/money";
import { eachIndex, type Work } from "../values/work";
import type { Bill, CheckedLine, Service } from "../audit/line";
import { columnOf, type InvoiceHeader } from "./table-format";

/** What the charges come to by element, end office and so on, for subtotals that stand apart from their lines. */
export class GroupSums {
  // Few invoices need the sums, so each line leaves only these.
  private readonly services: (Service | undefined)[];
  private readonly bills: (Bill | undefined)[];
  private readonly amounts: Float64Array;
  private count = 0;

  constructor(
    private readonly rows: Grid,
    private readonly header: InvoiceHeader,
  ) {
    this.services = new Array<Service>(rows.length);
    this.bills = new Array<Bill>(rows.length);
    this.amounts = new Float64Array(rows.length);
  }

  /** Each line under the header, in order. */
  add({ service, bill, billed }: CheckedLine): void {
    this.services[this.count] = service;
    this.bills[this.count] = bill;
    this.amounts[this.count++] = billed ?? 0;
  }

  *sums(shares: readonly [number, number]): Work<Set<Cents>> {
    const groups = new Map<string, Cents>();
    const office = columnOf(this.header, "endOffice");
    yield* eachIndex([0, this.count], shares, (index) => {
      const [service, billed] = [this.services[index], this.amounts[index]];
      if (!service || !billed) return;
      const { carrier, state, element, traffic = "", jurisdiction } = service;
      const place = `@${String(this.rows[this.header.index + 1 + index]?.[office] ?? "")}`;
      const invoice = `#${this.bills[index]?.number ?? ""}`;
      const keys = [carrier, state, carrier + state, element, element + traffic, traffic, jurisdiction, invoice, place];
      for (const key of keys) groups.set(key, (groups.get(key) ?? 0) + billed);
    });
    return new Set(groups.values());
  }
}
