/** The only two cell errors for which Excel shows a message. */
export type ErrorCode = "#VALUE!" | "#N/A";

/** A refusal that the user can act on. Anything else that is thrown is a defect. */
export class RatebookError extends Error {
  override readonly name = "RatebookError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** The argument or column at fault, where there is one. */
    readonly argument?: string,
  ) {
    super(message);
  }
}

// A column may hold 100,000 refusals, and capturing a stack costs more than rating the row.
function withoutStack(code: ErrorCode, message: string, argument?: string): RatebookError {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  const error = new RatebookError(code, message, argument);
  Error.stackTraceLimit = limit;
  return error;
}

/** The input is wrong or incomplete. */
export function badInput(message: string, argument?: string): RatebookError {
  return withoutStack("#VALUE!", message, argument);
}

/** The input is fine, and the tariff gives no figure. */
export function noFigure(message: string): RatebookError {
  return withoutStack("#N/A", message);
}

/** A value, or the refusal that counts only if the value turns out to matter. */
export type Attempt<T> = T | RatebookError;

export function attempt<T>(work: () => T): Attempt<T> {
  try {
    return work();
  } catch (error) {
    if (error instanceof RatebookError) return error;
    throw error;
  }
}

export function known<T>(value: Attempt<T>): T | undefined {
  return value instanceof RatebookError ? undefined : value;
}

export function orThrow<T>(value: Attempt<T>): T {
  if (value instanceof RatebookError) throw value;
  return value;
}
