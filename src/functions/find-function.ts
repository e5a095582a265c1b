import type { Cell } from "../values/cell";
import { Vocabulary } from "../values/names";
import type { WorksheetFunction } from "./declaration";

export const NAMESPACE = "TARIFF";

export function functionFinder(functions: readonly WorksheetFunction[]): (id: Cell) => WorksheetFunction {
  const byId = new Map(functions.map((fn) => [fn.id, fn]));
  const ids = new Vocabulary(Object.fromEntries(functions.map(({ id }) => [id, [`${NAMESPACE}.${id}`]])));
  return (id) => byId.get(ids.read(id, "functionName")) as WorksheetFunction;
}
