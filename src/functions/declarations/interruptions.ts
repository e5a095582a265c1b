import { creditDeadline, interruptionCredit, mayCancelForOutage, proRataCredit } from "../../rating/interruption";
import { toDollars } from "../../values/money";
import { declare } from "../declaration";
import { amount, carrier, date, optional, proRata, state } from "../parameters";
import { tariffOn } from "./tariff-on";

const outage = { carrier, state, date: date("The day of the interruption.") };

export const INTERRUPTION_FUNCTIONS = [
  declare({
    id: "INTERRUPT_CREDIT",
    group: "Orders and service",
    summary: "The credit for an interruption of service, by the tariff's formula.",
    notes:
      'A tariff without a formula gives #N/A and names its section. The basis "pro-rata" then gives a figure to ask for.',
    parameters: {
      ...outage,
      monthlyCharge: amount("The monthly charge for the service that failed."),
      hours: amount("How long it was out without a break, in hours."),
      basis: proRata(
        '"pro-rata" gives hours / 720 × the charge, with no threshold, in place of the tariff\'s formula.',
      ),
    },
    result: "money",
    examples: [
      { args: ["Clear Rate", "WV", "2024-03-15", 350, 10], result: 4.86, note: "10 / 720 × $350, by §2.20.4." },
      {
        args: ["Teliax", "WV", "2024-03-15", 150, 36, "pro-rata"],
        result: 7.5,
        note: "Teliax has no formula of its own.",
      },
    ],
    run(args, context) {
      const credit = args.basis === "pro-rata" ? proRataCredit : interruptionCredit;
      return toDollars(credit(tariffOn(args, args.date, context), args.monthlyCharge, args.hours));
    },
  }),
  declare({
    id: "CREDIT_DEADLINE",
    group: "Orders and service",
    summary: "The last day to claim the credit for an interruption.",
    parameters: outage,
    result: "date",
    examples: [{ args: ["Clear Rate", "WV", "2024-03-15"], result: 45396, note: "2024-04-14, 30 days on." }],
    run: (args, context) => creditDeadline(tariffOn(args, args.date, context)),
  }),
  declare({
    id: "OUTAGE_CANCEL",
    group: "Orders and service",
    summary: 'Whether outages give the customer the right to cancel a circuit: "yes" or "no".',
    parameters: {
      ...outage,
      longestHours: amount("The circuit's longest single outage, in hours."),
      creditedHours: optional(amount("The hours credited on that circuit within twelve months.")),
    },
    result: "text",
    examples: [
      {
        args: ["Citynet", "WV", "2024-03-15", 5, 16],
        result: "yes",
        note: "Sixteen credited hours are enough under §1.4.5.",
      },
    ],
    run: (args, context) =>
      mayCancelForOutage(tariffOn(args, args.date, context), args.longestHours, args.creditedHours) ? "yes" : "no",
  }),
];
