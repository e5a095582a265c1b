import { toA1 } from "../workbook/areas";
import type { Area } from "../workbook/workbook";

/** `Ratebook!B2`, for a message. */
export function toLabel(area: Area): string {
  return `${area.sheet}!${toA1(area)}`;
}
