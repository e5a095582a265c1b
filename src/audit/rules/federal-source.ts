import type { Catalog } from "../../catalog/catalog";
import type { TariffData } from "../../catalog/schema";

/** Known only for a carrier that is on file in some state. */
export function kindOf({ tariffs }: Catalog, carrier: string): TariffData["kind"] | undefined {
  return tariffs.find((tariff) => tariff.carrier === carrier)?.data.kind;
}

const COMPETITIVE = "47 CFR 51.911 and 61.26";

/** The ceilings are written for rate-of-return incumbents. Other rules carry them over to other carriers. */
export function bindingRule(catalog: Catalog, carrier: string, ceilingSource: string): string {
  switch (kindOf(catalog, carrier)) {
    case "competitive":
      return `${COMPETITIVE}, which hold a competitive carrier to its incumbent's rates under 51.907 or ${ceilingSource.replace("47 CFR ", "")}`;
    case "price cap":
      return "47 CFR 51.907";
    case "rate of return":
      return ceilingSource;
    default:
      return `For an incumbent, 47 CFR 51.907 or ${ceilingSource.replace("47 CFR ", "")}; for a competitive carrier, the same through ${COMPETITIVE}`;
  }
}
