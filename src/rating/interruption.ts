import type { Provisions } from "../catalog/provisions";
import type { Day } from "../values/calendar";
import { Decimal, ZERO } from "../values/decimal";
import { type Cents, formatDollars, toCents } from "../values/money";
import { roundToCent } from "./rounding";

const HOURS_IN_MONTH = 720;
const OFFER = 'Give the basis "pro-rata" for hours / 720 × the monthly charge.';

/** The credited part of a month, kept as a ratio so that the one division comes last. */
interface Share {
  credited: Decimal;
  inMonth: number;
}

function creditedShare(tariff: Provisions, hours: Decimal): Share {
  const rule = tariff.rule("interruption", "an interruption credit", OFFER);
  if (rule.kind === "steps") {
    const reached = rule.steps.filter((step) => hours.gte(step.fromHours)).map((step) => step.days);
    return { credited: Decimal.max(0, ...reached), inMonth: rule.daysInMonth };
  }
  const { periodHours, periodsInMonth, partPeriod } = rule;
  if (partPeriod === "pro-rata") return { credited: hours, inMonth: periodHours * periodsInMonth };
  const rounding = { dropped: Decimal.ROUND_DOWN, "major fraction": Decimal.ROUND_HALF_DOWN, whole: Decimal.ROUND_UP };
  return { credited: hours.div(periodHours).toDecimalPlaces(0, rounding[partPeriod]), inMonth: periodsInMonth };
}

function creditFor({ trace }: Provisions, { credited, inMonth }: Share, monthlyCharge: Decimal): Cents {
  const exact = monthlyCharge.times(credited).div(inMonth);
  trace?.step("Credit", `${credited.toString()} / ${inMonth} × ${formatDollars(monthlyCharge)}`, exact.toNumber());
  if (credited.gt(inMonth))
    trace?.caveat("The interruption is longer than a month, so the credit exceeds one month's charge.");
  return roundToCent(exact, trace);
}

/** The tariff's credit for one continuous interruption. */
export function interruptionCredit(tariff: Provisions, monthlyCharge: Decimal, hours: Decimal): Cents {
  const share = creditedShare(tariff, hours);
  if (hours.lt(tariff.optionalTerm("credit minimum hours") ?? ZERO)) {
    tariff.trace?.step("Credit", "None: the interruption is too short", 0);
    return 0;
  }
  const credit = creditFor(tariff, share, monthlyCharge);
  const floor = tariff.optionalTerm("credit minimum amount");
  if (!floor || credit > toCents(floor)) return credit;
  tariff.trace?.step("Credit", `None: it does not exceed ${formatDollars(floor)}`, 0);
  return 0;
}

/** hours / 720 × the monthly charge, with no threshold. */
export function proRataCredit(tariff: Provisions, monthlyCharge: Decimal, hours: Decimal): Cents {
  tariff.trace?.caveat("The pro-rata basis is your choice. It is not the tariff's credit formula.");
  return creditFor(tariff, { credited: hours, inMonth: HOURS_IN_MONTH }, monthlyCharge);
}

export function creditDeadline(tariff: Provisions): Day {
  return tariff.day + tariff.count("credit claim days");
}

/** Whether one long outage, or the credited hours of twelve months, let the customer cancel the circuit. */
export function mayCancelForOutage(
  tariff: Provisions,
  longestHours: Decimal,
  creditedHours: Decimal | undefined,
): boolean {
  if (longestHours.gte(tariff.term("outage cancel hours"))) return true;
  const limit = tariff.term("outage cancel credited hours");
  if (!creditedHours) tariff.trace?.caveat("No credited hours were given, so only the longest outage was judged.");
  return creditedHours?.gte(limit) ?? false;
}
