import type { WorksheetFunction } from "../declaration";

export const CALL_FUNCTIONS: WorksheetFunction[] = [];
