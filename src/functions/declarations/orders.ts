import { serviceEnd } from "../../rating/deadlines";
import { type Move, moveCharge } from "../../rating/move";
import { cancellationCharge, dateChangeCharge, expediteCharge } from "../../rating/orders";
import { terminationLiability } from "../../rating/termination";
import { toDollars } from "../../values/money";
import { Vocabulary } from "../../values/names";
import { declare } from "../declaration";
import { amount, carrier, choice, date, optional, ownRates, state, yesOrNo } from "../parameters";
import { tariffOn } from "./tariff-on";

const MOVES = new Vocabulary<Move>({
  "same building": ["same"],
  "different building": ["different", "other building", "another building"],
});

const group = "Orders and service";
const request = { carrier, state, requestDate: date("The day that the customer asked.") };

export const ORDER_FUNCTIONS = [
  declare({
    id: "CANCELLATION_CHARGE",
    group,
    summary: "The charge for cancelling an order before the service starts.",
    parameters: {
      carrier,
      state,
      orderDate: date("The day that the order was placed."),
      cancelDate: date("The day that it was cancelled."),
      nonrecurringCharge: optional(
        amount('The order\'s one-time charges, where the tariff bills them. Pass its cell as A1&"".'),
      ),
      confirmationDate: optional(date("The firm order confirmation date, where the fee depends on it.")),
      expedited: optional(yesOrNo('"yes" if the order was expedited, which can add that charge.')),
      ownRates,
    },
    result: "money",
    examples: [
      {
        args: ["Teliax", "WV", "2024-03-01", "2024-03-07", 313.25],
        result: 563.25,
        note: "The fourth business day: $313.25 + $250.",
      },
    ],
    run(args, context) {
      const { cancelDate, nonrecurringCharge, confirmationDate, expedited, ownRates } = args;
      const order = {
        cancelled: cancelDate,
        nonrecurringCharge,
        confirmed: confirmationDate,
        expedited: expedited === "yes",
      };
      return toDollars(cancellationCharge({ ...context, ownRates }, tariffOn(args, args.orderDate, context), order));
    },
  }),
  declare({
    id: "DATE_CHANGE_CHARGE",
    group,
    summary: "The charge for moving an order's service date, with the expedite charge where the new date is near.",
    parameters: {
      ...request,
      originalDate: date("The service date as ordered."),
      newDate: date("The new service date."),
      ownRates,
    },
    result: "money",
    examples: [
      {
        args: ["Teliax", "WV", "2024-03-04", "2024-03-20", "2024-03-08"],
        result: 300,
        note: "Under five business days away: $50 + $250.",
      },
    ],
    run: (args, context) =>
      toDollars(
        dateChangeCharge(
          { ...context, ownRates: args.ownRates },
          tariffOn(args, args.requestDate, context),
          args.originalDate,
          args.newDate,
        ),
      ),
  }),
  declare({
    id: "EXPEDITE_CHARGE",
    group,
    summary: "The charge for a service date earlier than the standard interval.",
    parameters: {
      ...request,
      serviceDate: date("The early service date that was agreed."),
      dateMet: optional(yesOrNo('"no" if the carrier missed that date, which waives the charge.')),
      ownRates,
    },
    result: "money",
    examples: [
      {
        args: ["Teliax", "ID", "2024-03-04", "2024-03-09"],
        result: 250,
        note: "Not more than five days from the request.",
      },
    ],
    run: (args, context) =>
      toDollars(
        expediteCharge(
          { ...context, ownRates: args.ownRates },
          tariffOn(args, args.requestDate, context),
          args.serviceDate,
          args.dateMet !== "no",
        ),
      ),
  }),
  declare({
    id: "MOVE_CHARGE",
    group,
    summary: "The charge for moving a service within a building or to another.",
    parameters: {
      carrier,
      state,
      date: date("The day of the move."),
      nonrecurringCharge: amount("The one-time charge to install the capacity that moves."),
      move: choice(MOVES, '"same building" or "different building".'),
      unpaidMinimum: optional(amount("What is still owed on the old service's minimum period.")),
    },
    result: "money",
    examples: [
      {
        args: ["Citynet", "WV", "2024-03-15", 750, "same building"],
        result: 375,
        note: "Half the nonrecurring charge, by §4.6.3.",
      },
    ],
    run: (args, context) =>
      toDollars(moveCharge(tariffOn(args, args.date, context), args.move, args.nonrecurringCharge, args.unpaidMinimum)),
  }),
  declare({
    id: "SERVICE_END",
    group,
    summary: "The last day billed after notice to cancel a service.",
    parameters: {
      carrier,
      state,
      noticeDate: date("The day that the carrier got the notice."),
      requestedDate: optional(date("The last day that the notice asks for.")),
    },
    result: "date",
    examples: [
      {
        args: ["Clear Rate", "WV", "2024-03-15", "2024-03-31"],
        result: 45396,
        note: "2024-04-14: the 30 days of notice end later than the day asked for.",
      },
    ],
    run: (args, context) => serviceEnd(tariffOn(args, args.noticeDate, context), args.requestedDate),
  }),
  declare({
    id: "TERMINATION_LIABILITY",
    group,
    summary: "What ending a term of service early costs.",
    parameters: {
      carrier,
      state,
      date: date("The day that the service ends."),
      monthlyCharge: amount("The recurring charge for one month."),
      monthsLeft: amount("The months left in the term."),
      unpaidNonrecurring: optional(amount("One-time charges that are still unpaid.")),
      thirdPartyCharges: optional(amount("What the carrier paid others to end the service.")),
    },
    result: "money",
    examples: [
      {
        args: ["Clear Rate", "WV", "2024-03-15", 350, 10, 200, 75],
        result: 3775,
        note: "10 × $350 + $200 + $75, by §2.13.2.",
      },
    ],
    run(args, context) {
      const costs = [args.unpaidNonrecurring, args.thirdPartyCharges].filter((cost) => cost !== undefined);
      return toDollars(
        terminationLiability(tariffOn(args, args.date, context), args.monthlyCharge, args.monthsLeft, costs),
      );
    },
  }),
];
