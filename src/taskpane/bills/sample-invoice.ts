import type { Grid } from "../../values/cell";

export const SAMPLE_INVOICE_NAME = "Invented sample invoice";

const MARCH = ["2024-03-01", "2024-03-31"];
const NORTH = ["Teliax", "ID", "EXMPIDNO01T", ...MARCH];
const SOUTH = ["Teliax", "ID", "EXMPIDSO01T", ...MARCH];
const NO_USAGE = [null, null, null];
const NO_FACTORS = [null, null];
const blanks = (count: number): null[] => Array.from({ length: count }, () => null);

/** One of each kind of finding. The tariff is real; the invoice is not. assets/samples/invoice.csv holds the same. */
// prettier-ignore
export const SAMPLE_INVOICE: Grid = [
  ["Invented sample invoice: no carrier sent it, and its errors are made up"],
  ["Invoice number", "SAMPLE-0001"],
  ["Invoice date", "2024-04-05"],
  [],
  ["Carrier", "State", "End Office", "From", "To", "Element", "Traffic", "Zone", "Miles", "Quantity", "PIU", "PVU", "Rate", "Amount"],
  [...NORTH, "Local Switching", "Originating", "North", null, 400000, "40%", "10%", 0.014216, 3070.66],
  [...NORTH, "Common Trunk Port", "Originating", "North", null, 400000, "40%", "10%", 0.0013, 520],
  [...NORTH, "Transport Facility", "Originating", "North", 22, 400000, "40%", "10%", 0.00023, 1092.96],
  [...NORTH, "Transport Termination", "Originating", "North", 22, 400000, "40%", "10%", 0.000551, 119.02],
  [...NORTH, "Carrier Common Line", "Originating", "North", null, 400000, "40%", "10%", 0.002, 432],
  [...SOUTH, "Local Switching", "Originating", "South", null, 250000, "40%", "10%", 0.016918, 2283.93],
  [...SOUTH, "Tandem Switching", "Originating", "South", null, 250000, "40%", "10%", 0.003964, 535.14],
  [...SOUTH, "Tandem Switching", "Terminating", "South", null, 300000, "40%", "10%", 0.0015, 243],
  [...SOUTH, "8YY Query", "8YY", null, null, 80000, ...NO_FACTORS, 0.0035, 280],
  [...SOUTH, "Entrance Facility DS1", ...NO_USAGE, 2, ...NO_FACTORS, 150, 300],
  [...SOUTH, "Entrance Facility DS1", ...NO_USAGE, 2, ...NO_FACTORS, 150, 300],
  ["Teliax", "ID", "EXMPIDSO01T", "2024-03-17", "2024-03-31", "Entrance Facility 4-Wire", ...NO_USAGE, 2, ...NO_FACTORS, 45, 90],
  [...SOUTH, "Service Order", ...NO_USAGE, 3, ...NO_FACTORS, 25, 57],
  [...SOUTH, "Order Handling", ...NO_USAGE, 1, ...NO_FACTORS, 25, 25],
  [...blanks(5), "State sales tax", ...blanks(7), 48.5],
  ["Total", ...blanks(12), 9497.21],
];
