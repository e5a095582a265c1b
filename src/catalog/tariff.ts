import type { Day } from "../values/calendar";
import { readDay } from "../values/dates";
import { Decimal } from "../values/decimal";
import { Vocabulary } from "../values/names";
import type { State } from "../values/states";
import { type Element, ELEMENT_NAMES } from "./elements";
import { type Citation, inForce, type Rate, type Scope } from "./rate";
import type { RateData, TariffData } from "./schema";

/** A row of a tariff's rate pages. */
export interface FiledRate extends Scope {
  element: Element;
  from: Day;
  rate: Rate;
}

type Cited = Pick<RateData, "section" | "caveats"> & { from?: string | undefined };

/** One carrier's tariff in one state. */
export class Tariff {
  readonly carrier: string;
  readonly state: State;
  /** "Teliax WV". */
  readonly label: string;
  readonly from: Day;
  readonly newestPage: Day;
  readonly zones: Vocabulary<string>;
  readonly rates: readonly FiledRate[];
  private readonly byElement = new Map<Element, FiledRate[]>();

  constructor(readonly data: TariffData) {
    this.carrier = data.carrier;
    this.state = data.state;
    this.label = `${data.carrier} ${data.state}`;
    this.from = readDay(data.from, "from");
    this.newestPage = readDay(data.newestPage, "newestPage");
    this.zones = new Vocabulary(data.zones);
    this.rates = data.rates.map((row) => this.file(row));
    for (const row of this.rates) this.byElement.set(row.element, [...this.ratesOf(row.element), row]);
  }

  ratesOf(element: Element): readonly FiledRate[] {
    return this.byElement.get(element) ?? [];
  }

  /** In the order of the vocabulary, so that usage rates come first. */
  ratesInForce(day: Day): FiledRate[] {
    return ELEMENT_NAMES.flatMap((element) => this.ratesOf(element)).filter((row) => inForce(row, day));
  }

  cite({ section, from = this.data.from, caveats = [] }: Cited): Citation {
    return {
      text: `${this.label} §${section}, effective ${from}`,
      section,
      caveats: caveats.flatMap((key) => this.data.readings[key] ?? []),
    };
  }

  /** What every figure from this copy must be read with. */
  get copyNotice(): string {
    const { legalName, title, newestPage } = this.data;
    return `From the ${title} of ${legalName}, whose copy on file shows no page after ${newestPage}; the carrier may have filed again.`;
  }

  private file(row: RateData): FiledRate {
    return {
      element: row.element,
      traffic: row.traffic,
      zone: row.zone,
      milesOver: row.miles?.over,
      milesTo: row.miles?.to,
      from: readDay(row.from, "from"),
      to: row.to === undefined ? undefined : readDay(row.to, "to"),
      rate: this.price(row),
    };
  }

  private price(row: RateData): Rate {
    const citation = this.cite(row);
    const subject = `${this.label} ${row.element}${row.traffic ? ` (${row.traffic.join(", ")})` : ""}`;
    const unpriced = (status: Exclude<Rate["status"], "priced">, why: string, advice: string): Rate => {
      return { status, citation, reason: `${subject} ${why} (§${row.section}). ${advice}` };
    };
    switch (row.price) {
      case "federal":
        return unpriced(
          row.price,
          `is set in ${this.data.federalTariff}`,
          "Add that rate to your own rates, with the state FCC.",
        );
      case "individual case":
        return unpriced(
          row.price,
          "is priced on an individual case basis",
          "Add your contract's price to your own rates.",
        );
      case "formula":
        return unpriced(row.price, "has no unit rate, only a formula", citation.caveats.join(" "));
      case "not offered":
        return unpriced(
          row.price,
          "is not offered: the tariff names it and gives no price",
          "If a contract prices it, add that to your own rates.",
        );
      default:
        return {
          status: "priced",
          value: new Decimal(row.price),
          origin: "tariff",
          orMore: row.orMore ?? false,
          plusBankFee: row.plusBankFee,
          citation,
        };
    }
  }
}
