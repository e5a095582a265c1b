import type { WorksheetFunction } from "../../src/functions";

/** Where the add-in is served in development. Deploying replaces it. */
const DEVELOPMENT_URL = "https://localhost:3000/";

export function helpPath({ id }: WorksheetFunction): string {
  return `help/${id.toLowerCase()}.html`;
}

/**
 * The contents of functions.json. Every argument is an untyped matrix, so that Excel coerces nothing
 * and any argument can be a range. Errors are let in, so that one bad cell spoils only its own row.
 */
export function metadataOf(functions: readonly WorksheetFunction[]): object {
  return {
    allowErrorForDataTypeAny: true,
    functions: functions.map((fn) => ({
      id: fn.id,
      name: fn.id,
      description: fn.summary,
      helpUrl: DEVELOPMENT_URL + helpPath(fn),
      parameters: fn.parameters.map(({ name, description, optional, repeating }) => ({
        name,
        description,
        type: "any",
        dimensionality: "matrix",
        ...(optional && { optional }),
        ...(repeating && { repeating }),
      })),
      result: { type: "any", dimensionality: "matrix" },
    })),
  };
}
