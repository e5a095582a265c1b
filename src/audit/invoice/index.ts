export { checkInvoice, type ColumnReading, hasFindings, type InvoiceCheck } from "./check";
export { FIELD_LABELS, INVOICE_COLUMNS, type InvoiceField } from "./columns";
export type { TotalMismatch } from "./ledger";
export * from "./line";
export { type InvoiceOptions, SKIP } from "./options";
export { RESULT_COLUMNS, resultAt } from "./results";
export type { UnknownDescription } from "./rows";
export type { CauseTally, InvoiceTotals, Tally } from "./totals";
