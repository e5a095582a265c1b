export { checkInvoice, hasFindings, type InvoiceCheck } from "./check";
export { FIELD_LABELS, INVOICE_COLUMNS, type InvoiceField } from "./columns";
export * from "./line";
export { linesSheet } from "./lines-sheet";
export { SKIP } from "./options";
export { RESULT_COLUMNS } from "./results";
export type { UnknownDescription } from "./rows";
export { billName, deadlineText, summaryLines } from "./summary";
export type { InvoiceTotals, Tally } from "./totals";
