// Holds the candidates against each other: zones, unnamed traffic, steps, and figures that contradict.
import { type Element, ELEMENTS, isPerMinute } from "../../catalog/elements";
import { TRAFFIC, type Traffic } from "../../catalog/vocabulary";
import { Decimal } from "../../values/decimal";
import { listOf } from "../../values/names";
import type { Candidate, DraftRate } from "../draft";
import { bandKey, groupsOf, zoneKey } from "./groups";
import { settleZones } from "./zones";

/** A candidate for one kind of traffic, or for an element that has none. */
type Single = Candidate & { element: Element; traffic: Traffic | undefined; of: Candidate };

/** Miles round up, so this edge parts zero from one. In own rates, an edge of 0 would be a blank. */
const HALF_MILE = 0.5;

const sameFigure = (a: Candidate, b: Candidate): boolean =>
  a.figure && b.figure ? new Decimal(a.figure).eq(b.figure) : a.figure === b.figure;

/** "Tandem switched transport" is the termination where its section prices the miles apart. */
export function settleElements(rows: readonly Candidate[]): void {
  for (const row of rows.filter(({ elements }) => elements.length > 1)) {
    const parent = row.section.replace(/\.[^.]*$/, "");
    const mileage = rows.filter(
      (other) => other.elements.join() === "transport facility" && other.section.startsWith(parent),
    );
    const isJoint = row.elements[0] === "tandem switching" && row.stated.join() === "8yy";
    if (
      row.elements.includes("transport termination") &&
      mileage.some((other) => !isJoint || other.stated.includes("8yy"))
    )
      row.elements = ["transport termination"];
    else if (isJoint) row.elements = ["tandem switching"];
    else row.doubts.unshift(`Its name may mean ${listOf(row.elements.slice(0, 3), "or")}.`);
  }
}

function doubtSize(row: Candidate, element: Element): void {
  const figure = new Decimal(row.figure ?? 0);
  const { unit } = ELEMENTS[element];
  const isOdd = isPerMinute(element)
    ? figure.gte(0.5)
    : unit !== "per query or event" && figure.gt(0) && figure.lt(0.05);
  if (isOdd)
    row.doubts.push(
      `$${row.figure ?? ""} is no likely price for ${element}, which is charged ${unit === "one-time" ? "once" : unit}.`,
    );
}

/** The traffic that a row's silence implies is its own only where no other row of the element names it. */
function byTraffic(rows: readonly Candidate[], element: Element, isJoint: boolean): Single[] {
  if (!isPerMinute(element)) return rows.map((row) => ({ ...row, element, traffic: undefined, of: row }));
  return rows.flatMap((row) => {
    const others = rows.filter(
      (other) => other !== row && !other.isAside && (!other.zone || !row.zone || zoneKey(other) === zoneKey(row)),
    );
    const isNamed = (traffic: Traffic): boolean =>
      others.some(
        (other) =>
          other.stated.includes(traffic) ||
          (traffic === "8yy" &&
            row.stated.length === 0 &&
            other.stated.includes("originating") &&
            other.implied.includes("8yy")),
      ) ||
      // A joint toll-free rate covers the transport, and "Non-8YY" beside a terminating rate is the originating one.
      (traffic === "8yy" && isJoint);
    const traffics = [...row.stated, ...row.implied.filter((traffic) => !isNamed(traffic))];
    const all = traffics.length > 0 ? traffics : [undefined];
    const doubts =
      traffics.length > 0 || row.doubts.length > 0 ? row.doubts : ["It is not clear which traffic it is for."];
    return all.map((traffic) => ({
      ...row,
      doubts: [...doubts],
      isAside: row.isAside || !traffic,
      element,
      traffic,
      of: row,
    }));
  });
}

/** Rows of one element, traffic, zone and band: each step ends the one before, and rivals put each other in doubt. */
function settleRivals(all: readonly Single[]): Single[] {
  const hasCurrent = all.some(({ standing }) => standing !== "limit");
  const rows = all.filter(({ standing }) => standing !== "limit" || !hasCurrent);
  const kept = rows.filter(
    (row, at) =>
      !rows
        .slice(0, at)
        .some(
          (other) =>
            other.from === row.from &&
            other.to === row.to &&
            sameFigure(other, row) &&
            other.doubts.length <= row.doubts.length,
        ),
  );
  const doubts = kept.map((row) => {
    const later = kept
      .filter(({ isStray }) => !isStray)
      .flatMap(({ from }) => (from !== undefined && from > (row.from ?? 0) ? [from - 1] : []));
    if (later.length > 0) row.to = Math.min(row.to ?? Infinity, ...later);
    const rival = kept.find(
      (other) => other !== row && other.from === row.from && !sameFigure(other, row) && !other.isStray,
    );
    if (row.standing === "limit") return "It is a maximum or a minimum, or not the current rate.";
    if ((row.from ?? 0) > (row.to ?? Infinity))
      return "It ended before its page took effect, and the page does not say when it began.";
    return rival && row.figure !== undefined && !row.isStray
      ? `The tariff also gives ${rival.spot.printed || "no figure"} for it (${rival.source}).`
      : undefined;
  });
  return kept.map((row, at) => ({ ...row, doubts: [...row.doubts, ...(doubts[at] ? [doubts[at]] : [])] }));
}

function settleElement(rows: readonly Candidate[], element: Element, isJoint: boolean): Single[] {
  for (const row of rows) doubtSize(row, element);
  if (rows.some(({ milesTo }) => milesTo === 0)) {
    for (const row of rows) {
      if (row.milesTo === 0) row.milesTo = HALF_MILE;
      else if (row.milesOver === 0) row.milesOver = HALF_MILE;
    }
  }
  const singles = byTraffic(rows, element, isJoint);
  const groups = groupsOf(
    singles.filter(({ isAside }) => !isAside),
    (row) => [row.traffic, zoneKey(row), bandKey(row)],
  );
  const settled = groups.flatMap(settleRivals);
  // Own rates ignore a row without a rate, so a wider row would stand in for it.
  const isWider = (row: Single, other: Single): boolean =>
    row.traffic === other.traffic &&
    ((!row.zone && Boolean(other.zone)) ||
      (row.milesOver === undefined && row.milesTo === undefined && (other.milesOver ?? other.milesTo) !== undefined));
  const open = settled.filter(({ doubts }) => doubts.length > 0);
  for (const row of settled) {
    if (row.doubts.length === 0 && open.some((other) => isWider(row, other)))
      row.doubts.push("One of its zones or bands has no rate, and this figure would stand in for it.");
  }
  return [...settled, ...singles.filter(({ isAside }) => isAside)];
}

function draftOf(row: Candidate, element: Element | undefined, traffic: Traffic | undefined): DraftRate {
  const { zone, milesTo, from, to, figure, source, spot, doubts, remarks } = row;
  const note = [...new Set(doubts.length > 0 ? doubts : remarks)].join(" ");
  return {
    element,
    traffic,
    zone,
    milesOver: row.milesOver || undefined,
    milesTo,
    from,
    to,
    rate: doubts.length > 0 ? undefined : figure,
    figure,
    elsewhere: row.isAside || doubts.length > 1 ? undefined : row.elsewhere,
    source,
    note,
    spot,
  };
}

/** In the tariff's order. A price that holds for all traffic alike is one row. */
export function settle(rows: readonly Candidate[]): DraftRate[] {
  const known = rows.filter(({ elements }) => elements.length === 1);
  settleZones(known);
  const tollFree = (element: Element): Candidate[] =>
    known.filter((row) => row.elements[0] === element && row.stated.includes("8yy") && !row.isAside);
  const isJoint = tollFree("tandem switching").length > 0;
  const singles = groupsOf(known, (row) => [row.elements]).flatMap((group) => {
    const element = group[0]?.elements[0] as Element;
    return settleElement(group, element, isJoint && /^transport|multiplexing/.test(element));
  });
  const byOrigin = new Map<Candidate, Single[]>();
  for (const single of singles) byOrigin.set(single.of, [...(byOrigin.get(single.of) ?? []), single]);
  return rows.flatMap((row) => {
    if (row.elements.length !== 1) return [draftOf(row, undefined, row.stated[0])];
    const drafts = (byOrigin.get(row) ?? []).map((single) => draftOf(single, single.element, single.traffic));
    const [first] = drafts;
    const isAlike =
      drafts.length === TRAFFIC.names.length &&
      drafts.every(({ rate, to, note }) => rate === first?.rate && to === first?.to && note === first?.note);
    return first && isAlike ? [{ ...first, traffic: undefined }] : drafts;
  });
}
