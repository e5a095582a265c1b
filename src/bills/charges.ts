import type { Row } from "../values/cell";
import { type Attempt, attempt, badInput, known, RatebookError } from "../values/errors";
import { byColumns } from "./by-columns";
import { type ChargeEntry, type EntryContext, type Item, type UnreadableEntry, unreadableEntry } from "./entry";
import type { Cells } from "./fields/cells";
import type { Description } from "./fields/descriptions";
import { type FactorReading, factorReaders } from "./fields/factors";
import { readItem } from "./fields/item";
import type { Settings } from "./options";

const ITEM_FIELDS = ["element", "carrier", "state", "from", "to", "date", "traffic", "jurisdiction", "zone"] as const;

/** Reads the rows under one header that are known to be charges. */
export class ChargeReader {
  private readonly itemOf: (row: Row) => Attempt<{ item: Item; factorsIn: (row: Row) => FactorReading }>;
  private readonly noMiles: RatebookError;

  constructor(
    private readonly cells: Cells,
    settings: Settings,
    describe: (row: Row) => Description,
  ) {
    const factorsFor = factorReaders(cells, settings.zeroMayBeBlank);
    this.noMiles = badInput(`${cells.label("miles")} is blank or zero on a charged mileage line.`, "miles");
    this.itemOf = byColumns(cells.columns(...ITEM_FIELDS), (row) =>
      attempt(() => {
        const item = readItem(cells, row, describe(row), settings);
        return { item, factorsIn: factorsFor(item) };
      }),
    );
  }

  read(row: Row, context: EntryContext): ChargeEntry | UnreadableEntry {
    const { cells } = this;
    const [subject, amount] = [this.itemOf(row), cells.amount(row)];
    if (subject instanceof RatebookError) return unreadableEntry(context, subject.message, known(amount));
    const { charged, uncharged } = subject.factorsIn(row);
    // Spelled out, since spreading the context costs more than the rest of the line.
    return {
      kind: "charge",
      origin: context.origin,
      row: context.row,
      column: context.column,
      invoice: context.invoice,
      description: context.description,
      office: context.office,
      item: subject.item,
      quantity: cells.quantity(row),
      quantityHolds: undefined,
      circuit: "",
      factors: amount === 0 ? uncharged : charged,
      miles: cells.miles(row) ?? (amount === 0 ? 0 : this.noMiles),
      rate: known(cells.billedRate(row)),
      amount,
      sameAs: undefined,
    };
  }
}
