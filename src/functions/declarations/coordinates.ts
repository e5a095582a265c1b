import { toGrid } from "../../rating/vh-projection";
import { declare } from "../declaration";
import { signed } from "../parameters";

export const COORDINATE_FUNCTIONS = [
  declare({
    id: "VH_COORDINATES",
    group: "Factors and mileage",
    summary: "The V and H of a latitude and longitude, in one row.",
    notes: "Carriers bill on filed V&H, which may differ by a few units. Use these to ask a question, not to claim.",
    parameters: {
      latitude: signed("Decimal degrees north."),
      longitude: signed("Decimal degrees, with a minus sign for west."),
    },
    result: "row",
    columns: ["V", "H"],
    examples: [{ args: [39.07824516, -77.00127254], result: [[5587, 1601]], note: "A point north of Washington." }],
    run({ latitude, longitude }, { trace }) {
      const { v, h } = toGrid(latitude.toNumber(), longitude.toNumber());
      trace?.source("Donald's elliptical projection, to the nearest unit of the grid");
      return [v, h];
    },
  }),
];
