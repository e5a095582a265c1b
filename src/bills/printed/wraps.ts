// A printed description may run over several lines. Those lines must be told from headings, which govern the lines under them.
import { readQualifiers } from "../fields/descriptions";
import { readSection } from "../fields/section-facts";
import type { Reader } from "../part";
import type { Span } from "./columns";

/** A printed row, as far as its column of descriptions goes. */
export interface Stub {
  /** "words" has nothing outside that column. "break" is a header, a total or anything else that no description runs over. */
  kind: "line" | "words" | "break";
  span: Span;
  index: number;
}

const OPEN_END = /(?:[,/&(–-]|\b(?:per|of|and|for|to|the))$/i;
const OPEN_START = /^(?:[a-z]|[-–,(] ?\w)/;
const SLACK = 2;

/** What a row would govern, were it a heading. */
function aspectOf(text: string, reader: Reader): string {
  const { facts, namesElement } = readSection(text, reader, "month first");
  return namesElement
    ? "element"
    : (["office", "jurisdiction", "circuit", "traffic", "period", "zone", "kind"].find((aspect) => aspect in facts) ??
        text);
}

/** The whole description of each line that wraps, by its index, and the rows that were joined to a line above. */
export function joinWraps(stubs: readonly Stub[], reader: Reader): { texts: Map<number, string>; joined: Set<number> } {
  const { describe, settings } = reader;
  const [texts, joined] = [new Map<number, string>(), new Set<number>()];
  const lines = stubs.filter(({ kind }) => kind === "line");
  const limit = lines.reduce((most, { span }) => Math.max(most, span.right), 0);
  const isOpen = (upper: Span, lower: Span): boolean =>
    OPEN_END.test(upper.text) ||
    (OPEN_START.test(lower.text) && /^[A-Z\d]/.test(upper.text)) ||
    (/^[a-z]/.test(lower.text) && /[A-Z]/.test(lines[0]?.span.text ?? ""));
  const isFull = ({ text, left, right }: Span, lower: Span): boolean =>
    right + ((right - left) / text.length) * ((lower.text.split(" ")[0]?.length ?? 0) + 1) > limit - SLACK;
  const isUnder = (upper: Span, lower: Span): boolean => upper.text !== "" && lower.left >= upper.left - SLACK;

  // What stands straight after a header, a total or such a heading is a heading, wherever else it stands.
  const [headings, aspects] = [new Set<string>(), new Map<string, string>()];
  const aspectFor = (text: string): string =>
    aspects.get(text) ?? aspects.set(text, aspectOf(text, reader)).get(text) ?? "";
  let [isAnchored, trailing, wraps] = [true, 0, false];
  for (const [at, { kind, span }] of stubs.entries()) {
    const [before, next] = [stubs[at - 1], stubs[at + 1]];
    const goesOn =
      next &&
      next.kind !== "break" &&
      (kind === "words" || next.kind === "words") &&
      isUnder(span, next.span) &&
      isOpen(span, next.span);
    wraps ||= kind !== "break" && goesOn === true;
    if (kind === "words" && isAnchored && !goesOn) headings.add(aspectFor(span.text));
    if (kind === "words" && before?.kind === "line") trailing++;
    isAnchored = kind === "break" || (kind === "words" && isAnchored && !goesOn);
  }

  for (const [at, { kind, span, index }] of stubs.entries()) {
    if (kind !== "line") continue;
    let { text } = span;
    for (
      let [upper, above] = [span, at - 1];
      stubs[above]?.kind === "words" && !joined.has(stubs[above]?.index ?? -1);
      above--
    ) {
      const { span: lead, index: row } = stubs[above] as Stub;
      const isOwn = describe(text) !== undefined;
      const isRest =
        upper.text === "" ||
        (wraps &&
          isFull(lead, upper) &&
          Math.abs(lead.left - upper.left) < SLACK &&
          !readQualifiers(settings.book.catalog, lead.text) &&
          describe(`${lead.text} ${text}`) !== undefined);
      const isLead = isOpen(lead, upper) && isUnder(lead, upper);
      if (!(isLead || (isRest && !(isOwn && describe(lead.text)) && text !== ""))) break;
      if (isLead) joined.add(row);
      [text, upper] = [`${lead.text} ${text}`, lead];
    }
    for (let [upper, below] = [span, at + 1]; stubs[below]?.kind === "words"; below++) {
      const [{ span: rest, index: row }, next] = [stubs[below] as Stub, stubs[below + 1]];
      const [aspect, both] = [aspectFor(rest.text), `${text} ${rest.text}`];
      if (!isUnder(span, rest) && span.text !== "") break;
      const leadsOn =
        next?.kind === "line" &&
        (OPEN_END.test(rest.text) || /^[a-z]/.test(next.span.text) || !describe(next.span.text)) &&
        (describe(text) ?? readQualifiers(settings.book.catalog, text)) !== undefined &&
        describe(`${rest.text} ${next.span.text}`) !== undefined &&
        !readQualifiers(settings.book.catalog, rest.text);
      const isPlaced =
        rest.left > span.left + SLACK || isFull(upper, rest) || !describe(text) || trailing * 2 > lines.length;
      const isDetail = aspect === "circuit" || aspect === "period";
      const isMore =
        aspect !== "office" &&
        !headings.has(aspect) &&
        !leadsOn &&
        isPlaced &&
        (isDetail || describe(both) !== undefined) &&
        (aspect !== "jurisdiction" || wraps || trailing * 2 > lines.length);
      if (!isOpen(upper, rest) && !isMore) break;
      joined.add(row);
      [text, upper] = [both.trim(), rest];
    }
    if (text !== span.text) texts.set(index, text);
  }
  return { texts, joined };
}
