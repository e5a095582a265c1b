import { auditCostOwed } from "../../rating/audit-cost";
import { type BackBillingGround, backBillingLimit, disputeDeadline, dueDate } from "../../rating/deadlines";
import {
  collectionFee,
  disputeInterest,
  type DisputeOutcome,
  type InterestBasis,
  lateFee,
} from "../../rating/interest";
import { returnedCheckCharge } from "../../rating/returned-check";
import { securityLimit } from "../../rating/security";
import { toDollars } from "../../values/money";
import { Vocabulary } from "../../values/names";
import { declare } from "../declaration";
import { amount, carrier, choice, date, ifNeeded, optional, ownRates, serviceDate, signed, state } from "../parameters";
import { tariffOn } from "./tariff-on";

const BASES = new Vocabulary<InterestBasis>({ monthly: ["month", "tariff"], daily: ["day", "by day"] });
const GROUNDS = new Vocabulary<BackBillingGround>({ general: ["unbilled"], audit: [], estimate: [] });
const OUTCOMES = new Vocabulary<DisputeOutcome>({
  "paid and won": ["refund"],
  "withheld and lost": [],
  "withheld and won": [],
  "paid and lost": [],
});

const group = "Payment and disputes";
const invoice = { carrier, state, invoiceDate: date("The date of the invoice.") };
const paidDate = date("The day that the payment arrived.");
const basis = optional(choice(BASES, '"monthly", the default, counts each month begun. "daily" uses days / 30.'));
const security = {
  carrier,
  state,
  date: serviceDate,
  monthlyCharges: amount("The actual or estimated charges for one month."),
};

export const PAYMENT_FUNCTIONS = [
  declare({
    id: "DUE_DATE",
    group,
    summary: "The last day to pay an invoice on time.",
    parameters: invoice,
    result: "date",
    examples: [
      {
        args: ["Clear Rate", "WV", "2024-08-01"],
        result: 45538,
        note: "2024-09-03: 30 days on is a Saturday, and the Monday is Labor Day.",
      },
    ],
    run: (args, context) => dueDate(tariffOn(args, args.invoiceDate, context)),
  }),
  declare({
    id: "LATE_FEE",
    group,
    summary: "The charge for paying late: simple interest for each month begun after the due date.",
    notes: "That is the most that a carrier could claim.",
    parameters: { ...invoice, paidDate, amount: amount("The amount that was paid late."), basis },
    result: "money",
    examples: [
      {
        args: ["Intrado", "CO", "2024-03-01", "2024-05-01", 1000],
        result: 30,
        note: "Due on March 31, so two months have begun: 2 × 1.5%.",
      },
    ],
    run: (args, context) =>
      toDollars(
        lateFee(tariffOn(args, args.invoiceDate, context), args.paidDate, args.amount, args.basis ?? "monthly"),
      ),
  }),
  declare({
    id: "COLLECTION_FEE",
    group,
    summary: "The fee on an overdue amount once a collection agency holds the account.",
    parameters: {
      carrier,
      state,
      assignedDate: date("The day that the account went to the agency."),
      paidDate,
      amount: amount("The overdue amount."),
      basis,
    },
    result: "money",
    examples: [
      {
        args: ["Citynet", "WV", "2024-03-01", "2024-04-15", 1000],
        result: 30,
        note: "Two months begun at 1.5%, by §2.3.1.",
      },
    ],
    run: (args, context) =>
      toDollars(
        collectionFee(tariffOn(args, args.assignedDate, context), args.paidDate, args.amount, args.basis ?? "monthly"),
      ),
  }),
  declare({
    id: "RETURNED_CHECK",
    group,
    summary: "The carrier's charge for a returned check.",
    parameters: {
      carrier,
      state,
      date: date("The day that the check came back."),
      bankFee: optional(amount("The bank's fee, where the tariff adds it or charges the greater of the two.")),
      ownRates,
    },
    result: "money",
    examples: [
      { args: ["Clear Rate", "WV", "2024-03-15", 32], result: 32, note: "The bank's fee is above the $25 of §2.10.6." },
      {
        args: ["Teliax", "ID", "2024-03-15", 32],
        result: 57,
        note: "The bank's fee comes on top of the $25 (§2.9.5).",
      },
    ],
    run: (args, context) =>
      toDollars(
        returnedCheckCharge({ ...context, ownRates: args.ownRates }, tariffOn(args, args.date, context), args.bankFee),
      ),
  }),
  declare({
    id: "DISPUTE_DEADLINE",
    group,
    summary: "The last day to dispute an invoice.",
    parameters: {
      ...invoice,
      receivedDate: ifNeeded(date("The day that it arrived, where the tariff counts from receipt.")),
    },
    result: "date",
    examples: [{ args: ["Teliax", "ID", "2024-03-05"], result: 45476, note: "2024-07-03, 120 days on." }],
    run: (args, context) => disputeDeadline(tariffOn(args, args.invoiceDate, context), args.receivedDate),
  }),
  declare({
    id: "DISPUTE_INTEREST",
    group,
    summary: "The interest that the loser of a settled dispute owes on the disputed amount.",
    parameters: {
      carrier,
      state,
      fromDate: date("The day that the amount was paid, or its due date if it was withheld."),
      settledDate: date("The day that it was refunded, or finally paid."),
      amount: amount("The disputed amount."),
      outcome: optional(
        choice(
          OUTCOMES,
          'For the customer: "paid and won", the default, "withheld and lost", "withheld and won" or "paid and lost".',
        ),
      ),
      basis,
    },
    result: "money",
    examples: [
      {
        args: ["Clear Rate", "WV", "2024-03-01", "2024-05-15", 1000],
        result: 45,
        note: "A refund earns the late factor: three months begun at 1.5%.",
      },
    ],
    run(args, context) {
      const { settledDate, amount, outcome = "paid and won", basis = "monthly" } = args;
      return toDollars(disputeInterest(tariffOn(args, args.fromDate, context), settledDate, amount, outcome, basis));
    },
  }),
  declare({
    id: "BACKBILL_LIMIT",
    group,
    summary: "The earliest day of service that an invoice may still bill.",
    parameters: {
      ...invoice,
      ground: optional(
        choice(
          GROUNDS,
          '"general", the default, "audit" after a factor audit, or "estimate" after a wrong traffic estimate.',
        ),
      ),
    },
    result: "date",
    examples: [{ args: ["Clear Rate", "WV", "2024-03-15"], result: 44635, note: "2022-03-15, 24 months back." }],
    run: (args, context) => backBillingLimit(tariffOn(args, args.invoiceDate, context), args.ground ?? "general"),
  }),
  declare({
    id: "AUDIT_COST",
    group,
    summary:
      "What the customer must pay of a factor audit's cost: all of it once the underpayment reaches the tariff's threshold.",
    parameters: {
      carrier,
      state,
      date: date("The date of the audit."),
      underpayment: signed("What the wrong factors left unpaid."),
      totalCharges: amount("The total access charges for the audited period."),
      auditCost: amount("The auditor's bill."),
    },
    result: "money",
    examples: [
      {
        args: ["Intrado", "CO", "2024-03-15", 5000, 100000, 8000],
        result: 8000,
        note: "Five percent or more shifts the cost.",
      },
    ],
    run: (args, context) =>
      toDollars(
        auditCostOwed(tariffOn(args, args.date, context), args.underpayment, args.totalCharges, args.auditCost),
      ),
  }),
  declare({
    id: "DEPOSIT_LIMIT",
    group,
    summary: "The largest deposit that the carrier may ask for.",
    parameters: security,
    result: "money",
    examples: [
      { args: ["Clear Rate", "WV", "2024-03-15", 4000], result: 6000, note: "A month and a half, for a business." },
    ],
    run: (args, context) =>
      toDollars(securityLimit(tariffOn(args, args.date, context), "deposit months", args.monthlyCharges)),
  }),
  declare({
    id: "ADVANCE_LIMIT",
    group,
    summary: "The largest advance payment that the carrier may ask for.",
    parameters: security,
    result: "money",
    examples: [{ args: ["Clear Rate", "WV", "2024-03-15", 4000], result: 4000, note: "One month, by §2.12.3." }],
    run: (args, context) =>
      toDollars(securityLimit(tariffOn(args, args.date, context), "advance payment months", args.monthlyCharges)),
  }),
];
