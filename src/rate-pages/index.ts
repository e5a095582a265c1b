// A tariff's pages to draft own rates.
import type { Catalog } from "../catalog/catalog";
import { TERRITORIES } from "../catalog/vocabulary";
import type { FileRead, FilesRead } from "../files/read";
import { type Cell, isBlank, missing } from "../values/cell";
import { badInput } from "../values/errors";
import { checkpoint, type Monitor } from "../values/pause";
import { endedByCatalog } from "./changes";
import type { Filer, TariffReading } from "./draft";
import { itemsOf } from "./layout/items";
import { linesOf } from "./layout/lines";
import { readPages } from "./layout/pages";
import { candidatesOf, type Filing } from "./meaning/candidates";
import { readPrinted } from "./meaning/printed";
import { referralsIn } from "./meaning/referrals";
import { settle, settleElements } from "./meaning/settle";

export type { DraftRate, Filer, TariffReading } from "./draft";

/** Far above any filed tariff. The drafts are held against each other, so more would take too long. */
const MOST_PRICES = 5_000;

export function readFiler(catalog: Catalog, carrier: Cell, state: Cell): Filer {
  if (isBlank(carrier)) throw missing("carrier", "name the carrier as its bills do");
  return { carrier: catalog.readCarrier(carrier, "carrier"), state: TERRITORIES.read(state, "state") };
}

/** The one tariff among what was read, or why there is none. */
export function onlyTariff({ files, failures }: FilesRead): FileRead {
  const [file, ...others] = files;
  if (!file || failures.length > 0) throw badInput(failures.map(({ message }) => message).join(" "));
  if (others.length > 0)
    throw badInput(`The archive holds ${files.length} files. Extract it, and import one tariff at a time.`);
  return file;
}

export async function readTariff(
  catalog: Catalog,
  file: FileRead,
  filer: Filer,
  monitor?: Monitor,
): Promise<TariffReading> {
  const lines = await linesOf(file);
  const stamped = file.sheets.filter(({ layout }) =>
    layout?.stamps.some((stamp) => /cancel|supersed|withdrawn/i.test(stamp)),
  );
  const pages = readPages(lines, new Set(stamped.flatMap(({ page }) => page ?? [])));
  await checkpoint(0.3, monitor);
  const { prices, sentences } = readPrinted(catalog, itemsOf(pages.body));
  if (prices.length > MOST_PRICES)
    throw badInput(`${file.name} has more than 5,000 prices. Save the pages that you need as a file of their own.`);
  await checkpoint(0.7, monitor);
  const filing: Filing = {
    catalog,
    state: filer.state,
    name: file.name.replace(/^.*[\\/]/, ""),
    pages,
    isPaged: file.format === "pdf" || file.sheets.length > 1,
    footnotes: sentences.filter(({ footnote }) => footnote !== undefined),
  };
  const candidates = prices.flatMap((price) => candidatesOf(filing, price));
  settleElements(candidates);
  const referrals = sentences.flatMap((sentence) => referralsIn(filing, sentence, candidates));
  const inOrder = [...candidates, ...referrals].sort((a, b) => a.spot.page - b.spot.page || a.spot.row - b.spot.row);
  const drafts = endedByCatalog(catalog, filer, settle(inOrder));
  const ratePages = [...new Set(drafts.map(({ spot }) => spot.page))];
  return { ...filer, file, drafts, ratePages, unreadPages: file.unreadPages };
}
