import { CATALOG } from "../catalog/embedded";
import { readFiles } from "../files/read";
import { onlyTariff, readFiler, readTariff, type TariffReading } from "../rate-pages";
import { changesAgainstCatalog, type FilingChange } from "../rate-pages/changes";
import { ownRatesTable } from "../rate-pages/table";
import type { Cell } from "../values/cell";
import { stage } from "../values/pause";
import { type FileInput, type ReadCellsOptions, sourceOf } from "./read";

export interface ReadRatesOptions extends ReadCellsOptions {
  /** As its bills name it. */
  carrier: string;
  /** FCC for a federal tariff. */
  state: string;
}

/** What `ratebook rates --json` prints. */
export interface RatesReport {
  /** An own-rates table with its header row. A row in doubt has no Rate, and says why in its Note. */
  ownRates: Cell[][];
  /** The pages of the file that gave a row. */
  ratePages: number[];
  /** Scans and damaged pages. */
  unreadPages: { page: number; message: string }[];
  /** Against the catalog. Null where the carrier is not on file for the state. */
  changes: Pick<FilingChange, "kind" | "text">[] | null;
}

export function ratesReport(reading: TariffReading): RatesReport {
  const changes = changesAgainstCatalog(CATALOG, reading)?.changes.map(({ kind, text }) => ({ kind, text })) ?? null;
  return { ownRates: ownRatesTable(reading), ratePages: reading.ratePages, unreadPages: reading.unreadPages, changes };
}

/** Draft own rates from a tariff, as `ratebook rates --json` gives them. Rejects with a RatebookError if it is unusable. */
export async function readRates(tariff: FileInput, options: ReadRatesOptions): Promise<RatesReport> {
  const filer = readFiler(CATALOG, options.carrier, options.state);
  const file = onlyTariff(await readFiles([sourceOf(tariff, "The tariff")], options, stage(options, 0, 0.8)));
  return ratesReport(await readTariff(CATALOG, file, filer, stage(options, 0.8, 1)));
}
