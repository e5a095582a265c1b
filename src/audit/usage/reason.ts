import { type Decimal, formatNumber } from "../../values/decimal";
import { formatPercent } from "../../values/percent";
import { roundShare } from "../../calls/factors";
import type { Measure } from "../../calls/options";
import type { BilledGroup } from "./billed";
import type { Comparison } from "./compare";
import { periodText } from "./coverage";

export interface Pius {
  billedPiu: Decimal | null;
  measuredPiu: Decimal | null;
}

function count(quantity: Decimal): string {
  return formatNumber(quantity.toDecimalPlaces(2));
}

function piuSentence({ billedPiu, measuredPiu }: Pius): string | undefined {
  if (!billedPiu || !measuredPiu) return undefined;
  const [billed, measured] = [billedPiu, measuredPiu].map((piu) => formatPercent(roundShare(piu)));
  return billed === measured
    ? undefined
    : `The PIU billed is ${billed ?? ""}, and call detail gives ${measured ?? ""}.`;
}

/** The comparison in words that can go into a claim. */
export function reasonFor(
  group: BilledGroup,
  comparison: Comparison & Pius,
  isWhole: boolean,
  measure: Measure,
): string {
  const { billed, measured, sides, outcome } = comparison;
  const kind = [
    isWhole ? undefined : sides[0]?.side,
    group.unit === "minutes" ? group.traffic : "toll-free",
    group.unit,
  ];
  const how = group.unit === "queries" ? "one for each attempt" : `in ${measure} time`;
  const over = outcome === "wrong PIU" ? sides.find((side) => side.billed.gt(side.measured)) : undefined;
  return [
    `${count(billed)} ${kind.filter(Boolean).join(" ")} are billed for ${periodText(group)}.`,
    `The call records show ${count(measured)}, ${how}.`,
    piuSentence(comparison),
    over && `${count(over.billed)} are billed as ${over.side}, where the records support ${count(over.measured)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
