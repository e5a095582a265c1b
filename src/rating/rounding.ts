import type { Decimal } from "../values/decimal";
import { type Cents, formatDollars, toCents, toDollars } from "../values/money";
import type { Trace } from "../values/trace";

const PLACES_SHOWN = 12;

export function traceRounding(trace: Trace, exact: Decimal, cents: Cents): void {
  const shown = exact.toDecimalPlaces(PLACES_SHOWN, 1);
  trace.rounding(
    `${formatDollars(shown)}${shown.eq(exact) ? "" : "…"} to the cent, half away from zero`,
    toDollars(cents),
  );
}

/** The one rounding that ends a calculation. */
export function roundToCent(exact: Decimal, trace?: Trace): Cents {
  const cents = toCents(exact);
  if (trace) traceRounding(trace, exact, cents);
  return cents;
}
