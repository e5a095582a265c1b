// Which proper names are zones, and which zones matter.
import { type Candidate, quoted } from "../draft";
import { bandKey, groupsOf, zoneKey } from "./groups";

const RENAMED = /^(?:qwest|century ?link|lumen)$/i;
const NO_PLACE =
  /surcharge|set.?up|information|interconnection|residual|transition|assistance|fund|signal|blocking|attempt|standard|option|plan|tier|total/i;

/** A proper name is a zone where one element has a price under each of several. */
export function settleZones(rows: readonly Candidate[]): void {
  const zones = new Set<string>();
  const placesOf = (row: Candidate): string[] =>
    [...row.innerPlaces, ...row.outerPlaces].filter((place) => !NO_PLACE.test(place));
  for (const group of groupsOf(rows, (row) => [row.elements, row.stated, zoneKey(row), bandKey(row), row.standing])) {
    const telling = group.map((row) =>
      placesOf(row).find((place) => !group.every((other) => placesOf(other).includes(place))),
    );
    const isTold = telling.every((place) => place !== undefined) && !group[0]?.zone;
    if (isTold) for (const place of telling) zones.add(place);
  }
  for (const row of rows) {
    const zone = placesOf(row).find((place) => zones.has(place));
    if (zone && !row.zone) [row.zone, row.remarks] = [zone, [...row.remarks, `${quoted(zone)} is read as a zone.`]];
    const stray = row.innerPlaces.find((place) => place !== row.zone);
    if (stray)
      [row.isAside, row.doubts] = [true, [`${quoted(stray)} may be a zone, or another charge.`, ...row.doubts]];
  }
  // A bill need not name the only area that a tariff serves.
  const groups = groupsOf(rows, (row) => [row.elements]);
  const zonesOf = (group: readonly Candidate[]): string[] => [...new Set(group.flatMap(({ zone }) => zone ?? []))];
  // An incumbent may stand under its old name and its new one.
  const names = zonesOf(rows);
  if (
    (names.length > 1 && !names.every((name) => RENAMED.test(name))) ||
    groups.some((group) => zonesOf(group).length > 1)
  )
    return;
  for (const group of groups) {
    const [zone] = zonesOf(group);
    if (!zone || zone.startsWith("Zone ") || group.some((row) => row.zone === undefined && row.figure !== undefined))
      continue;
    for (const row of group)
      if (row.zone)
        [row.zone, row.remarks] = [
          undefined,
          [...row.remarks, `It is printed for ${zone}, the only area that has this rate.`],
        ];
  }
}
