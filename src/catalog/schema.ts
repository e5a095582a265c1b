// The shape of the catalog's data files. The build and the tests check it; the add-in imports only its types.
import { z } from "zod";
import { FEDERAL_HOLIDAYS } from "../values/business-days";
import { STATES } from "../values/states";
import { ELEMENT_NAMES } from "./elements";
import { TERM_NAMES } from "./term-names";
import { GROUP_NAMES, ROUTES, TRAFFIC } from "./vocabulary";

const text = z.string().trim().min(1);
const figure = z.string().regex(/^\d+(\.\d+)?$/, 'a figure is decimal text, such as "0.002273"');
const date = z.iso.date();
const section = z.string().regex(/^\d+(\.\w+)*$/, 'a section is a number such as "4.1.5.A"');
const element = z.enum(ELEMENT_NAMES);
const elements = z.array(element).min(1);
const traffic = z.array(z.enum(TRAFFIC.names)).min(1);
/** Keys of the tariff's `readings`. */
const caveats = z.array(text).min(1).optional();

const rate = z.strictObject({
  element,
  /** The tariff's own name for it, which becomes an alias. */
  wording: text.optional(),
  traffic: traffic.optional(),
  zone: text.optional(),
  /** Over `over` miles, up to and including `to`. */
  miles: z.strictObject({ over: z.int().min(0).optional(), to: z.int().min(0).optional() }).optional(),
  price: z.union([figure, z.enum(["federal", "individual case", "formula", "not offered"])]),
  /** The tariff lets the carrier charge more, on facts that no invoice line shows. */
  orMore: z.literal(true).optional(),
  /** For a returned check: the bank's own fee comes on top. */
  plusBankFee: z.literal(true).optional(),
  section,
  from: date,
  to: date.optional(),
  caveats,
});

/** Terms and rules start with the tariff, unless their page is later. */
const cited = { section, from: date.optional(), caveats };

/** The tariff speaks of the matter and gives no figure. */
const unavailable = z.strictObject({ ...cited, unavailable: text });

function provision<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<typeof cited & Shape, z.core.$strict> {
  return z.strictObject({ ...cited, ...shape });
}

const rules = z.strictObject({
  pvu: provision({ wholePercent: z.boolean(), withoutPvuA: z.enum(["PVU-B", "default PVU"]) }).optional(),
  /** VoIP minutes pay local or tandem switching by a facilities-based factor. */
  fbu: provision({}).optional(),
  /** Local and reciprocal traffic pays the access rates, but for these elements. */
  localTraffic: provision({ exempt: elements }).optional(),
  measure: provision({ startsAt: z.enum(["seizure", "answer"]) }).optional(),
  holidays: provision({ days: z.array(z.enum(FEDERAL_HOLIDAYS)) }).optional(),
  dueDate: provision({ kind: z.enum(["days", "days, then a business day", "day before the next invoice"]) }).optional(),
  disputeClock: provision({ startsAt: z.enum(["invoice", "receipt"]) }).optional(),
  disputeInterest: z
    .union([
      provision({ refundEarns: z.enum(["late fee rate", "dispute interest rate"]), mayWithhold: z.boolean() }),
      unavailable,
    ])
    .optional(),
  interruption: z
    .union([
      provision({
        kind: z.literal("periods"),
        periodHours: z.int().positive(),
        periodsInMonth: z.int().positive(),
        partPeriod: z.enum(["pro-rata", "dropped", "major fraction", "whole"]),
      }),
      provision({
        kind: z.literal("steps"),
        daysInMonth: z.int().positive(),
        steps: z.array(z.strictObject({ fromHours: figure, days: figure })).min(1),
      }),
      unavailable,
    ])
    .optional(),
  cancellation: z
    .union([provision({ kind: z.enum(["nonrecurring plus surcharge", "flat once confirmed"]) }), unavailable])
    .optional(),
  termination: z.union([provision({ addsCosts: z.boolean() }), unavailable]).optional(),
});

/** A sentence in our own words, with the section that it rests on. */
const clause = z.strictObject({ text, section });

/** What the tariff demands of a dispute. `interest` and `callDetail` go into the notice, and the rest to the user. */
const notice = z.strictObject({
  form: clause,
  payment: clause.extend({ mayWithhold: z.boolean() }),
  interest: clause.optional(),
  callDetail: clause.optional(),
  then: clause.optional(),
});

/** What else a line may mean in this tariff: a group at the sum of its rates, or the tariff's word for a trade name. */
const meaning = z.strictObject({
  /** A line worded as one of these groups may mean it. */
  groups: z.array(z.enum(GROUP_NAMES)).min(1).optional(),
  /** So may a line worded as one of these elements, if it bills exactly that, or the tariff has no such element. */
  billedAs: elements.optional(),
  elements,
  section,
});

/** Charges that the tariff allows without a price, or above their price. They are asked about, and never claimed unasked. */
const allowance = z.strictObject({
  /** Part of the question's id, so it is kept for good. */
  name: z.string().regex(/^[a-z]+(-[a-z]+)*$/),
  /** Without them, every element that the tariff does not price. */
  elements: elements.optional(),
  traffic: traffic.optional(),
  /** Completes "The tariff …". */
  text,
  /** Ends the question. */
  asks: text,
  isPassedOn: z.literal(true).optional(),
  /** The charge recurs, so the answer holds for later bills. */
  isLasting: z.literal(true).optional(),
  section,
});

/** A factor that the customer reports. A quarterly one is due on `dueDay` of January, April, July and October. */
const report = clause.extend({
  factor: z.enum(["PIU", "PVU-A"]),
  every: z.enum(["quarter", "year"]),
  dueDay: z.int().min(1).max(28).optional(),
  isOptional: z.boolean(),
});

export const tariff = z.strictObject({
  carrier: text,
  legalName: text,
  aliases: z.array(text),
  /** It decides which federal rule binds the carrier. */
  kind: z.enum(["competitive", "price cap", "rate of return"]),
  state: z.enum(STATES.names),
  title: text,
  /** Where it sends the rates that it does not give. */
  federalTariff: text,
  from: date,
  /** The newest date that the copy shows. The carrier may have filed again since. */
  newestPage: date,
  /** Each zone with its aliases. */
  zones: z.record(text, z.array(text)),
  /** What is inferred, garbled or in conflict, by the key that `caveats` use. */
  readings: z.record(text, text),
  rates: z.array(rate).min(1),
  routes: z.record(z.enum(ROUTES.names), z.union([provision({ elements: z.array(element).min(1) }), unavailable])),
  terms: z.partialRecord(z.enum(TERM_NAMES.names), z.union([provision({ value: figure }), unavailable])),
  rules,
  meanings: z.array(meaning),
  /** The first that fits a line counts. */
  allowances: z.array(allowance),
  notice,
  reports: z.array(report),
});

const federalCap = z.strictObject({
  elements: z.array(element).min(1),
  traffic: traffic.optional(),
  ceiling: figure,
  /** These elements have no ceiling of their own: they share that of this one. */
  sharedWith: element.optional(),
  from: date,
  to: date.optional(),
  source: text,
});

export type TariffData = z.infer<typeof tariff>;
export type RateData = z.infer<typeof rate>;
export type RulesData = z.infer<typeof rules>;
export type FederalCapData = z.infer<typeof federalCap>;

export const common = z.strictObject({
  /** Changes whenever a figure does. */
  version: z.string().regex(/^\d{4}\.\d\d\.\d+$/),
  /** What each route pays at a carrier that only the user's own rates describe. */
  usualRoutes: z.record(z.enum(ROUTES.names), z.array(element).min(1)),
  federalCapCaveat: text,
  federalCaps: z.array(federalCap),
  /** The earlier and lower ceilings of price-cap areas. A bill does not say whether they apply. */
  priceCapAreaCaps: z.array(federalCap),
  /** How long a competitive carrier has to follow a cut. */
  followDays: z.strictObject({ value: z.int().positive(), source: text }),
});

export type CatalogData = z.infer<typeof common> & { tariffs: TariffData[] };
