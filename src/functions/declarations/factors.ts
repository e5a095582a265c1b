import { circuitJurisdiction, splitLocal, splitMinutes } from "../../rating/jurisdiction";
import { mileage, type MileageMethod } from "../../rating/mileage";
import { effectivePvu, isPvuDisputable } from "../../rating/pvu";
import { missing } from "../../values/cell";
import { toCellNumber } from "../../values/decimal";
import { Vocabulary } from "../../values/names";
import { declare } from "../declaration";
import {
  amount,
  carrier,
  choice,
  mayBeBlank,
  optional,
  percent,
  piu,
  pvu,
  serviceDate,
  state,
  traffic,
  whole,
} from "../parameters";
import { tariffOn } from "./tariff-on";

const METHODS = new Vocabulary<MileageMethod>({
  airline: ["air", "V&H", "VH", "direct", "standard"],
  toll: ["divide by three", "message toll"],
});

export const FACTOR_FUNCTIONS = [
  declare({
    id: "EFFECTIVEPVU",
    group: "Factors and mileage",
    summary: "The effective percent VoIP usage, A + B × (1 − A), as a fraction.",
    notes:
      "With a carrier and state it follows that tariff's own rule, which may round it or treat a missing PVU-A differently.",
    parameters: {
      pvuA: mayBeBlank(percent('The customer\'s VoIP share. Blank if none was reported: pass its cell as A1&"".')),
      pvuB: percent("The carrier's VoIP share."),
      carrier: optional({ ...carrier, description: "The carrier whose rule applies." }),
      state: optional({ ...state, description: "Its state. Needed with a carrier." }),
    },
    result: "percent",
    examples: [
      { args: ["10%", "5%"], result: 0.145, note: "10% + 5% × 90%." },
      { args: ["10%", "5%", "Intrado", "CO"], result: 0.15, note: "Intrado's PVU is a whole percent." },
    ],
    run({ pvuA, pvuB, carrier, state }, context) {
      if (carrier === undefined && state === undefined)
        return toCellNumber(effectivePvu(pvuA, pvuB, undefined, context.trace));
      if (carrier === undefined) throw missing("carrier", "a state alone names no tariff");
      if (state === undefined) throw missing("state", "a carrier alone names no tariff");
      const tariff = tariffOn({ carrier, state }, context.catalog.tariff(carrier, state).newestPage, context);
      return toCellNumber(effectivePvu(pvuA, pvuB, tariff, context.trace));
    },
  }),
  declare({
    id: "PVU_DISPUTABLE",
    group: "Factors and mileage",
    summary: 'Whether a change in the reported PVU since the last quarter lets the carrier dispute it: "yes" or "no".',
    parameters: {
      carrier,
      state,
      date: serviceDate,
      previousPvu: percent("Last quarter's PVU."),
      newPvu: percent("This quarter's PVU."),
    },
    result: "text",
    examples: [
      {
        args: ["Teliax", "WV", "2024-03-15", "10%", "16%"],
        result: "yes",
        note: "Six points is more than the five of §2.18.3.B.3.",
      },
    ],
    run: (args, context) =>
      isPvuDisputable(tariffOn(args, args.date, context), args.previousPvu, args.newPvu) ? "yes" : "no",
  }),
  declare({
    id: "SPLIT_MINUTES",
    group: "Factors and mileage",
    summary: "Splits minutes into interstate, VoIP and intrastate, in one row, not rounded.",
    notes: "Given columns, it returns one such row for each.",
    parameters: {
      carrier,
      state,
      date: serviceDate,
      minutes: amount("All the access minutes."),
      traffic,
      piu,
      pvu,
      unidentified: optional(percent("The share of terminating minutes that show no origin.")),
    },
    result: "row",
    columns: ["Interstate", "VoIP", "Intrastate"],
    examples: [
      {
        args: ["Teliax", "WV", "2024-03-15", 100000, "originating", "60%", "14.5%"],
        result: [[60000, 5800, 34200]],
        note: "The PVU applies to the 40,000 minutes that the PIU leaves.",
      },
    ],
    run(args, context) {
      const { interstate, voip, intrastate } = splitMinutes(
        tariffOn(args, args.date, context),
        args.minutes,
        args.traffic,
        args,
        context.trace,
      );
      return [interstate, voip, intrastate].map(toCellNumber);
    },
  }),
  declare({
    id: "SPLIT_LOCAL",
    group: "Factors and mileage",
    summary: "Splits intraLATA minutes into local and toll by the percent local usage, in one row, not rounded.",
    parameters: {
      carrier,
      state,
      date: serviceDate,
      minutes: amount("The intraLATA minutes that call detail cannot place."),
      plu: optional(percent('Percent local usage. Blank gives the tariff\'s default: pass its cell as A1&"".')),
    },
    result: "row",
    columns: ["Local", "Toll"],
    examples: [{ args: ["Teliax", "ID", "2024-03-15", 10000, "30%"], result: [[3000, 7000]], note: "§2.17.2." }],
    run(args, context) {
      const { local, toll } = splitLocal(tariffOn(args, args.date, context), args.minutes, args.plu);
      return [local, toll].map(toCellNumber);
    },
  }),
  declare({
    id: "CIRCUIT_JURISDICTION",
    group: "Factors and mileage",
    summary: 'Which tariff prices a dedicated circuit with mixed traffic: "interstate" or "intrastate".',
    parameters: {
      carrier,
      state,
      date: serviceDate,
      interstateShare: percent("The interstate share of the circuit's traffic."),
    },
    result: "text",
    examples: [
      {
        args: ["Clear Rate", "WV", "2024-03-15", "10%"],
        result: "interstate",
        note: "Ten percent or more, by §2.23.1.",
      },
    ],
    run: (args, context) => circuitJurisdiction(tariffOn(args, args.date, context), args.interstateShare),
  }),
  declare({
    id: "MILEAGE_VH",
    group: "Factors and mileage",
    summary: "The airline miles between two V&H points, rounded up.",
    notes: "A coordinate of 0 is taken for a blank cell and refused.",
    parameters: {
      v1: whole("The first point's vertical coordinate."),
      h1: whole("The first point's horizontal coordinate."),
      v2: whole("The second point's vertical coordinate."),
      h2: whole("The second point's horizontal coordinate."),
      method: optional(choice(METHODS, '"airline", the default, or "toll" for the divide-by-three method.')),
    },
    result: "number",
    examples: [
      {
        args: [5498, 2895, 5527, 2873],
        result: 12,
        note: "(29² + 22²) / 10 rounds up to 133, whose root rounds up to 12.",
      },
    ],
    run: ({ v1, h1, v2, h2, method = "airline" }, { trace }) =>
      mileage({ v: v1, h: h1 }, { v: v2, h: h2 }, method, trace),
  }),
];
