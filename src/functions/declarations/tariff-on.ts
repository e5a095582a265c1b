import { Provisions } from "../../catalog/provisions";
import type { Day } from "../../values/calendar";
import type { State } from "../../values/states";
import type { Context } from "../declaration";

/** The rules of the tariff that a call names, as they stood on that day. */
export function tariffOn(
  { carrier, state }: { carrier: string; state: State },
  day: Day,
  { catalog, trace }: Context,
): Provisions {
  const tariff = catalog.tariff(carrier, state);
  trace?.caveat(tariff.copyNotice);
  return new Provisions(tariff, day, trace);
}
