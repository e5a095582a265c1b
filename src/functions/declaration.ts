// One declaration a function gives Excel its metadata, and the help, the docs and the pane's builder their text.
import type { Catalog } from "../catalog/catalog";
import type { Cell, Grid } from "../values/cell";
import type { RatebookError } from "../values/errors";
import type { PercentScale } from "../values/percent";
import type { Trace } from "../values/trace";

export type Output = number | string | RatebookError;
export type Result = Output[][];
/** A single value or a range. A skipped argument is null. */
export type Argument = Cell | Grid;

/** What an argument holds, so that a form can offer the right field. */
export type ParameterKind =
  "carrier" | "state" | "date" | "element" | "zone" | "choice" | "number" | "percent" | "text" | "table" | "arguments";

interface ParameterFacts {
  description: string;
  kind: ParameterKind;
  optional: boolean;
  choices?: readonly string[];
  /** It takes all the remaining arguments. */
  repeating?: boolean;
  /** A refusal to read it goes to the rule, which raises it only if the result depends on the argument. */
  ifNeeded?: boolean;
}

export interface Reading {
  catalog: Catalog;
  /** The scale that the call's bare percentages share. */
  scale: PercentScale;
}

/** An argument that is one value. Given a range, the function spills over it. */
export interface ValueParameter<T> extends ParameterFacts {
  read(cell: Cell, name: string, reading: Reading): T;
  /** The value as it was read, for EXPLAIN. */
  show(value: T): string;
}

/** An argument that is taken whole. */
export interface WholeParameter<T> extends ParameterFacts {
  readWhole(values: readonly Argument[], name: string, catalog: Catalog): T;
  show(value: T): string;
}

export type Parameter<T = unknown> = ValueParameter<T> | WholeParameter<T>;
export type NamedParameter = Parameter & { name: string };

export interface Context {
  catalog: Catalog;
  trace?: Trace | undefined;
}

export interface Example {
  args: readonly Argument[];
  /** For a table, its first rows. Worked out from the tariff; the tests run it. */
  result: number | string | readonly (readonly (number | string)[])[];
  note: string;
}

export type Group =
  "Rates" | "Factors and mileage" | "Bills" | "Payment and disputes" | "Orders and service" | "Checks";

/** How a single result is best shown. */
export type ValueFormat = "rate" | "money" | "percent" | "number" | "date" | "text";

interface Documentation {
  id: string;
  group: Group;
  summary: string;
  notes?: string;
  examples: readonly [Example, ...Example[]];
}

type Values<Parameters> = {
  [Name in keyof Parameters]: Parameters[Name] extends { show(value: infer T): string } ? T : never;
};

type Behaviour<Args> =
  /** One value, which spills over any ranges. A call on single values may answer with a table instead. */
  | { result: ValueFormat; run(args: Args, context: Context): number | string | Result; errorsAsText?: boolean }
  /** One row for each row of the arguments. */
  | { result: "row"; columns: readonly string[]; run(args: Args, context: Context): number[] }
  /** A table. Its value arguments are single. */
  | { result: "table"; run(args: Args, context: Context): Result | Promise<Result> };

export type WorksheetFunction = Documentation & { parameters: readonly NamedParameter[] } & Behaviour<
    Record<string, unknown>
  >;

/** Parameters are in the order of their keys, which never changes: a new one is optional and goes last. */
export function declare<Parameters extends Record<string, Parameter>>(
  declaration: Documentation & { parameters: Parameters } & Behaviour<Values<Parameters>>,
): WorksheetFunction {
  const parameters = Object.entries(declaration.parameters).map(([name, parameter]) => ({ ...parameter, name }));
  return { ...declaration, parameters };
}
