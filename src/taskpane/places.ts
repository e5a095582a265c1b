import { toA1 } from "./hosts/areas";
import type { Area } from "./workbook";

/** `Ratebook!B2`, for a message. */
export function toLabel(area: Area): string {
  return `${area.sheet}!${toA1(area)}`;
}
