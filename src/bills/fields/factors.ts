import { isPerMinute } from "../../catalog/elements";
import type { Row } from "../../values/cell";
import { type Decimal, ONE, ZERO } from "../../values/decimal";
import { attempt, type Attempt, badInput, known, orThrow } from "../../values/errors";
import { memoize } from "../../values/memoize";
import { byColumns } from "../by-columns";
import type { InvoiceHeading, Item, LineFactors } from "../entry";
import type { PercentField } from "../table-format";
import type { Cells } from "./cells";

type Kind = "intrastate" | "intrastate minutes" | "interstate" | "voip" | "voip minutes";

/** The factors as they apply to a line that bills something, and to one that bills nothing. */
export interface FactorReading {
  charged: Attempt<LineFactors>;
  uncharged: Attempt<LineFactors>;
}

function withShares(
  kind: Kind,
  { piu, pvu: printedPvu, bip: percentage }: InvoiceHeading["factors"],
  zeroMayBeBlank: boolean,
): FactorReading {
  const pvu = kind.endsWith("minutes") ? printedPvu : undefined;
  const bip = percentage?.isZero() ? undefined : percentage;
  const inState = ONE.minus(piu ?? ZERO);
  const withShare = (share: Decimal): LineFactors => ({ piu, pvu, bip, share });
  const always = (share: Decimal): FactorReading => ({ charged: withShare(share), uncharged: withShare(share) });

  if (kind === "interstate" ? piu : kind !== "voip minutes" || pvu) {
    const voip = kind === "voip minutes" ? (pvu ?? ZERO) : ONE.minus(pvu ?? ZERO);
    return always(kind === "interstate" ? (piu ?? ONE) : inState.times(voip));
  }
  const charged =
    kind === "voip minutes" && !inState.eq(ONE)
      ? badInput("PVU is missing: a VoIP line with a PIU needs it too.", "pvu")
      : withShare(ONE);
  // A line that bills nothing, where its own factor is 0 or blank, is taken to have a factor of 0.
  return { charged, uncharged: zeroMayBeBlank ? withShare(ZERO) : charged };
}

function kindOf({ jurisdiction = "intrastate", element }: Item): Kind {
  return jurisdiction !== "interstate" && isPerMinute(element) ? `${jurisdiction} minutes` : jurisdiction;
}

/** Reads the PIU, PVU and BIP of the lines that bill for one kind of usage. */
export function factorReaders(cells: Cells, zeroMayBeBlank: boolean): (item: Item) => (row: Row) => FactorReading {
  const readerFor = memoize((kind: Kind) =>
    byColumns(cells.columns("piu", "pvu", "bip"), (row): FactorReading => {
      const read = (field: PercentField, zeroIsBlank = zeroMayBeBlank): Decimal | undefined =>
        orThrow(cells.percent(row, field, zeroIsBlank));
      const reading = attempt(() => {
        const [piu, pvu] = [read("piu"), kind.endsWith("minutes") ? read("pvu") : undefined];
        return withShares(kind, { piu, pvu, bip: read("bip", true) }, zeroMayBeBlank);
      });
      return "charged" in reading ? reading : { charged: reading, uncharged: reading };
    }),
  );
  return (item) => readerFor(kindOf(item));
}

/** The ways in which a line may have applied the factors in its headings. */
export function headingFactors(item: Item, { piu, pvu, bip }: InvoiceHeading["factors"]): LineFactors[] {
  const ways = (piu ?? pvu ?? bip) ? [{ piu, pvu }, { piu, pvu, bip }, { piu }, { pvu }, { bip }] : [];
  return ways.flatMap((factors) => known(withShares(kindOf(item), factors, false).charged) ?? []);
}
