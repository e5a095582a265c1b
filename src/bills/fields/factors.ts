import { isPerMinute } from "../../catalog/elements";
import type { Row } from "../../values/cell";
import { type Decimal, ONE, ZERO } from "../../values/decimal";
import { attempt, type Attempt, badInput, orThrow } from "../../values/errors";
import { memoize } from "../../values/memoize";
import { byColumns } from "../by-columns";
import type { Item, LineFactors } from "../entry";
import type { PercentField } from "../table-format";
import type { Cells } from "./cells";

type Kind = "intrastate" | "intrastate minutes" | "interstate" | "voip" | "voip minutes";

/** The factors as they apply to a line that bills something, and to one that bills nothing. */
export interface FactorReading {
  charged: Attempt<LineFactors>;
  uncharged: Attempt<LineFactors>;
}

function readFactors(cells: Cells, row: Row, kind: Kind, zeroMayBeBlank: boolean): FactorReading {
  const read = (field: PercentField, zeroIsBlank: boolean): Decimal | undefined =>
    orThrow(cells.percent(row, field, zeroIsBlank));
  // Only the factor that gives the line its jurisdiction makes zero differ from blank.
  const piu = read("piu", zeroMayBeBlank);
  const pvu = kind.endsWith("minutes") ? read("pvu", zeroMayBeBlank) : undefined;
  const percentage = read("bip", true);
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
      ? badInput(`${cells.label("pvu")} is missing: a VoIP line with a PIU needs it too.`, "pvu")
      : withShare(ONE);
  // A line that bills nothing, where its own factor is 0 or blank, is taken to have a factor of 0.
  return { charged, uncharged: zeroMayBeBlank ? withShare(ZERO) : charged };
}

/** Reads the PIU, PVU and BIP of the lines that bill for one kind of usage. */
export function factorReaders(cells: Cells, zeroMayBeBlank: boolean): (item: Item) => (row: Row) => FactorReading {
  const readerFor = memoize((kind: Kind) =>
    byColumns(cells.columns("piu", "pvu", "bip"), (row): FactorReading => {
      const reading = attempt(() => readFactors(cells, row, kind, zeroMayBeBlank));
      return "charged" in reading ? reading : { charged: reading, uncharged: reading };
    }),
  );
  return ({ jurisdiction = "intrastate", element }) =>
    readerFor(jurisdiction !== "interstate" && isPerMinute(element) ? `${jurisdiction} minutes` : jurisdiction);
}
