import { BILL_FUNCTIONS } from "./declarations/bills";
import { CALL_FUNCTIONS } from "./declarations/calls";
import { COORDINATE_FUNCTIONS } from "./declarations/coordinates";
import { explainFunction } from "./declarations/explain";
import { FACTOR_FUNCTIONS } from "./declarations/factors";
import { INTERRUPTION_FUNCTIONS } from "./declarations/interruptions";
import { INVOICE_FUNCTIONS } from "./declarations/invoice";
import { LISTING_FUNCTIONS } from "./declarations/listings";
import { ORDER_FUNCTIONS } from "./declarations/orders";
import { PAYMENT_FUNCTIONS } from "./declarations/payment";
import { RATE_FUNCTIONS } from "./declarations/rates";
import type { WorksheetFunction } from "./declaration";
import { functionFinder } from "./find-function";

export type { Argument, Context, NamedParameter, Output, Result, WorksheetFunction } from "./declaration";
export { evaluate } from "./evaluate";
export { explain, type Explanation } from "./explain";
export { NAMESPACE } from "./find-function";

const EXPLAINABLE = [
  ...RATE_FUNCTIONS,
  ...LISTING_FUNCTIONS,
  ...FACTOR_FUNCTIONS,
  ...COORDINATE_FUNCTIONS,
  ...BILL_FUNCTIONS,
  ...INTERRUPTION_FUNCTIONS,
  ...PAYMENT_FUNCTIONS,
  ...ORDER_FUNCTIONS,
  ...INVOICE_FUNCTIONS,
  ...CALL_FUNCTIONS,
];

/** Every worksheet function, in the order of the reference. */
export const FUNCTIONS: readonly WorksheetFunction[] = [...EXPLAINABLE, explainFunction(EXPLAINABLE)];

/** The function with that id, with or without "TARIFF.". Throws #VALUE! with the nearest one. */
export const findFunction = functionFinder(FUNCTIONS);
