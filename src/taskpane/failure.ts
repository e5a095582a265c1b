import { RatebookError } from "../values/errors";
import { WorkbookError } from "../workbook/workbook";

/** What the pane says of a failure. Our refusals are already in plain words; anything else is a defect. */
export function describeFailure(error: unknown): string {
  if (error instanceof RatebookError || error instanceof WorkbookError) return error.message;
  if (error instanceof Error && /Loading (CSS )?chunk/.test(error.message)) {
    return "A part of Ratebook could not be loaded. Check the connection, then reopen the pane.";
  }
  return `Ratebook failed unexpectedly: ${String(error)}`;
}
