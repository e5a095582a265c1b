// Writes calls to our functions as formula text.
import { findFunction, NAMESPACE, type NamedParameter } from "../../functions";
import { PICK_NAMES } from "../pick/pick";

/** Expressions by parameter name. */
export type CallArguments = Readonly<Record<string, string | undefined>>;

/** The pick's named cells, for the parameters carrier, state and date. */
export const PICKED: CallArguments = PICK_NAMES;
export const OWN_RATES_PARAMETER = "ownRates";

/** Text as a literal. Excel takes 255 characters in one at most, so longer text is joined from several. */
export function quoted(text: string): string {
  return (text.match(/.{1,120}/gsu) ?? [""]).map((part) => `"${part.replaceAll('"', '""')}"`).join("&");
}

/** The expressions in the order of the parameters, with "" for one that is skipped. */
export function inOrder(parameters: readonly NamedParameter[], args: CallArguments): string[] {
  return parameters.map(({ name }) => args[name] ?? "");
}

export function callOf(id: string, expressions: readonly string[]): string {
  const given = [...expressions];
  const required = findFunction(id).parameters.filter(({ optional }) => !optional).length;
  while (given.length > required && given.at(-1) === "") given.pop();
  return `${NAMESPACE}.${id}(${given.join(", ")})`;
}

/** `TARIFF.ID(…)`. Arguments that the function does not take are left out. */
export function call(id: string, args: CallArguments): string {
  return callOf(id, inOrder(findFunction(id).parameters, args));
}

export function explainCall(id: string, args: CallArguments): string {
  return callOf("EXPLAIN", [quoted(id), ...inOrder(findFunction(id).parameters, args)]);
}
