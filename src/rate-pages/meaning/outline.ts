// The headings that are in force at a line, by their numbers, their indents and what they say.
import type { Numbering } from "../layout/items";
import type { Conditions } from "./conditions";

export interface Heading {
  numbering: Numbering | undefined;
  indent: number;
  conditions: Conditions;
  isLabel: boolean;
  /** What stands under it is indented, so the next line that is not has left it. */
  endsByIndent: boolean;
  hasRows: boolean;
}

/** The least indent that means anything, in points. */
const INDENT = 7;
const WIDEST_INDENT = 125;

/** The matters on which a heading speaks. A later heading on the same matter takes its place. */
function mattersOf({
  text,
  name,
  place,
  direction,
  isTollFree,
  jurisdiction,
  zones,
  state,
  band,
  step,
  unit,
  standing,
}: Conditions): boolean[] {
  const isNamed = (name !== "" && place === undefined) || /^(?:other|misc)/i.test(text);
  const others = [
    place ?? zones ?? state,
    direction ?? (isTollFree ? "originating" : undefined),
    isTollFree,
    jurisdiction,
    band,
    step,
    unit,
    standing,
  ];
  return [isNamed, ...others.map((said) => said !== undefined)];
}

/** The open item of the same list, or -1. A list may stand within another that is numbered in the same way. */
function siblingOf(headings: readonly Heading[], { style, number }: Numbering): number {
  const rankOf = (text: string): number => Number(text) || text.toUpperCase().charCodeAt(0) - 64;
  const ranks = headings.map(({ numbering }) => (numbering?.style === style ? rankOf(numbering.number) : undefined));
  const rank = rankOf(number);
  const near = Math.max(ranks.lastIndexOf(rank), ranks.lastIndexOf(rank - 1));
  const listed = headings.flatMap(({ numbering }, at) => (numbering && numbering.style !== "section" ? [at] : []));
  const last = ranks.map((each) => each !== undefined).lastIndexOf(true);
  // Chapters may be numbered as the lists within them are.
  if (number === "1" && last === listed[0] && listed.length > 1 && ranks[last] !== 1) return -1;
  return near >= 0 ? near : last;
}

export class Outline {
  private headings: Heading[] = [];

  get open(): readonly Heading[] {
    return this.headings;
  }

  /** "4.1.5.A". */
  get section(): string {
    const numbered = this.headings.flatMap(({ numbering }) => numbering ?? []);
    const last = numbered.map(({ style }) => style).lastIndexOf("section");
    return numbered
      .slice(Math.max(0, last))
      .map(({ number }) => number)
      .join(".");
  }

  /** Closes the headings that a line with this number and indent has left. False if it only repeats an open one. */
  reach(numbering: Numbering | undefined, indent: number): boolean {
    const { headings } = this;
    if (numbering?.style === "section") return this.reachSection(numbering);
    const sibling = numbering ? siblingOf(headings, numbering) : -1;
    if (sibling >= 0) headings.length = sibling;
    const left = headings.findIndex(
      (each) => each.endsByIndent && indent < each.indent + INDENT && (!numbering || !each.numbering),
    );
    if (left >= 0) headings.length = left;
    for (const each of headings) {
      const step = indent - each.indent;
      // The first line under a heading shows how it is set. A centred one shows nothing.
      if (!each.hasRows && each.numbering?.style !== "section" && step >= INDENT && step <= WIDEST_INDENT)
        each.endsByIndent = true;
    }
    return true;
  }

  /** Call `reach` first. */
  addHeading(numbering: Numbering | undefined, indent: number, conditions: Conditions): void {
    const matters = mattersOf(conditions);
    // A heading takes no place outside its own parent, unless that place is centred over the parent.
    let parent = -Infinity;
    for (let at = this.headings.length - 1; at >= 0 && !numbering; at--) {
      const other = this.headings[at] as Heading;
      if (other.numbering?.style === "section") break;
      if (other.numbering ?? other.endsByIndent) parent = other.indent + INDENT;
      else if (
        other.hasRows &&
        other.indent > parent &&
        mattersOf(other.conditions).some((said, matter) => said && matters[matter])
      ) {
        this.headings.length = at;
        break;
      }
    }
    this.headings.push({ numbering, indent, conditions, isLabel: false, endsByIndent: false, hasRows: false });
  }

  /** A row's label governs the rows that are indented under it. */
  addLabel(numbering: Numbering | undefined, indent: number, conditions: Conditions): void {
    this.headings.push({ numbering, indent, conditions, isLabel: true, endsByIndent: true, hasRows: true });
  }

  /** A sentence ends the rows above it, whatever its indent. */
  closeLabels(): void {
    const first = this.headings.findIndex(({ isLabel, numbering }) => isLabel && !numbering);
    if (first >= 0) this.headings.length = first;
  }

  markRows(): void {
    for (const heading of this.headings) heading.hasRows = true;
  }

  private reachSection({ number }: Numbering): boolean {
    if (this.headings.some(({ numbering }) => numbering?.style === "section" && numbering.number === number))
      return false;
    // "3." turns out to be a section when "3.1" follows it.
    const last = this.headings.filter(({ numbering }) => numbering).at(-1);
    if (last?.numbering && number.startsWith(`${last.numbering.number}.`))
      last.numbering = { ...last.numbering, style: "section" };
    this.headings = this.headings.filter(
      ({ numbering }) => numbering?.style === "section" && number.startsWith(`${numbering.number}.`),
    );
    return true;
  }
}
