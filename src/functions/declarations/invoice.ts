import type { WorksheetFunction } from "../declaration";

export const INVOICE_FUNCTIONS: WorksheetFunction[] = [];
