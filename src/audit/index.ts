export { checkInvoice, hasFindings, type InvoiceCheck } from "./check";
export { FIELD_LABELS, INVOICE_COLUMNS, type InvoiceField } from "../bills/columns";
export * from "./line";
export { linesSheet } from "../reports/lines-sheet";
export { SKIP } from "../bills/options";
export { RESULT_COLUMNS } from "../reports/results";
export type { UnknownDescription } from "../bills/layouts/flat";
export { billName, deadlineText, summaryLines } from "../reports/summary";
export type { InvoiceTotals, Tally } from "./totals";
