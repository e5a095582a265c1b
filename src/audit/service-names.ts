import type { Service } from "../bills/entry";
import { formatDay } from "../values/calendar";

/** "local switching, originating, North". */
export function serviceName({
  element,
  traffic,
  jurisdiction,
  zone,
}: Pick<Service, "element" | "traffic"> & Partial<Service>): string {
  const place = jurisdiction === "voip" ? "VoIP" : jurisdiction === "interstate" && jurisdiction;
  return [element, !element.includes("8yy") && traffic, place, zone].filter(Boolean).join(", ");
}

export function periodName({ from, to }: Pick<Service, "from" | "to">): string {
  return from === to ? formatDay(from) : `${formatDay(from)} to ${formatDay(to)}`;
}
