// The library. Whatever is exported here keeps working in every later release.
import { CATALOG } from "./catalog/embedded";

export type { CallReport } from "./reports/json/calls";
export type { ReportClaim, ReportFinding, ReportInvoice, ReportQuestion } from "./reports/json/claims";
export type { NoticeDetails } from "./reports/notice/draft";
export type { InvoiceReport, ReportLine, ReportTotals } from "./reports/json/invoice-report";
export type { Argument, Explanation, Output, Result } from "./functions";
export { type RatesReport, readRates, type ReadRatesOptions } from "./library/rates";
export {
  checkIntoRegister,
  draftPiuReport,
  type PiuOptions,
  type RegisterOptions,
  reviewRegister,
  type WithRegister,
} from "./library/register";
export type { PiuJson, RegisterReport } from "./reports/json/register";
export { type CallRecords, countCalls, type CountOptions } from "./library/calls";
export { type CellsReport, type FileInput, readCells, type ReadCellsOptions } from "./library/read";
export {
  type Bills,
  checkInvoice,
  type CheckOptions,
  draftNotices,
  type NoticeFile,
  type NoticeOptions,
  type Table,
} from "./library/checks";
export { calculate, explain, spill } from "./library/functions";
export type { Cell, Grid } from "./values/cell";
export { type ErrorCode, RatebookError } from "./values/errors";
export type { WorkingLine } from "./values/trace";

export const CATALOG_VERSION: string = CATALOG.version;
