import type { Service } from "../bills/entry";
import { memoize } from "../values/memoize";
import type { Charge } from "./charge";
import type { Bill } from "./line";
import { entryOf } from "./lists";

type ByOffice = Map<string, Charge[]>;

const callsOf = memoize(({ from, to, traffic, jurisdiction }: Service) => [from, to, traffic, jurisdiction].join());

/** Groups the usage lines that bill the same calls: those that share an invoice, an office, a period and a kind of traffic. */
export class Routes {
  readonly all: Charge[][] = [];
  private readonly byBill = new Map<Bill, Map<string, ByOffice>>();

  add(line: Charge): void {
    const offices = this.officesOf(line);
    const route = offices.get(line.office);
    if (route) route.push(line);
    else {
      const first = [line];
      offices.set(line.office, first);
      this.all.push(first);
    }
  }

  of(line: Charge): readonly Charge[] {
    return this.officesOf(line).get(line.office) ?? [];
  }

  private officesOf({ bill, service, item }: Charge): ByOffice {
    const kinds = entryOf(this.byBill, bill, () => new Map<string, ByOffice>());
    return entryOf(
      kinds,
      item.isLocal ? `local ${callsOf(service)}` : callsOf(service),
      () => new Map<string, Charge[]>(),
    );
  }
}
