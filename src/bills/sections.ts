// The headings that stand over a line. They may nest in any order, so the order in which they came tells which is inside which.
import type { Entry } from "./entry";
import type { SectionFacts, SectionHeading } from "./fields/section-facts";

type Aspect = keyof SectionFacts;

interface Level {
  aspect: Aspect;
  value: unknown;
  opener: Entry | undefined;
  /** No line has come under it yet, so it is meant for those that follow. */
  isFresh: boolean;
  /** A jurisdiction that another kind of charge has followed. */
  isLapsed?: boolean;
}

/** A line priced in the wrong place gives a false claim, so only a new state, office or kind of charge ends these. */
const LASTING: readonly Aspect[] = ["state", "office", "zone", "jurisdiction"];
const MAJOR: readonly Aspect[] = ["state", "office", "kind"];
/** A new one of these ends nothing else. */
const MINOR: readonly Aspect[] = ["zone", "period", "band", "factors"];
const MOST_TITLES = 3;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export class Sections {
  /** The last headings that may name what the lines bill for, the nearest first. */
  titles: readonly string[] = [];
  /** Whether anything changed since `settle`. */
  isChanged = true;
  /** From the outermost to the innermost. */
  private levels: Level[] = [];
  private isTitleFresh = false;

  get facts(): SectionFacts {
    return Object.fromEntries(
      this.levels.map(({ aspect, value, isLapsed }) => [isLapsed ? "usageJurisdiction" : aspect, value]),
    );
  }

  open({ facts, title }: Pick<SectionHeading, "facts" | "title">, opener?: Entry): void {
    this.isChanged = true;
    // Local traffic stands beside the jurisdictions, and not inside one.
    if (facts.jurisdiction ?? facts.office) this.drop((level) => level.aspect === "isLocal" && !level.isFresh);
    for (const [aspect, value] of Object.entries(facts) as [Aspect, unknown][]) {
      const old = this.levels.find((level) => level.aspect === aspect);
      const inside = old ? this.levels.slice(this.levels.indexOf(old) + 1) : [];
      if (old && isSame(old.value, value)) {
        old.isLapsed = false;
        // A page's head repeats a heading, and ends nothing. One that came just before it is seen to be the outer.
        const outer = inside.filter((level) => level.isFresh && !(level.aspect in facts) && level.aspect !== "circuit");
        this.drop((level) => outer.includes(level));
        this.levels.splice(this.levels.indexOf(old), 0, ...(old.isFresh ? [] : outer));
        if (old.isFresh) this.levels.push(...outer);
        continue;
      }
      const ends = (level: Level): boolean =>
        !(level.aspect in facts) &&
        (!level.isFresh || level.opener === old?.opener) &&
        (MAJOR.includes(aspect) || !(MINOR.includes(aspect) || LASTING.includes(level.aspect)));
      const lapsing =
        aspect === "kind" ? inside.find((level) => level.aspect === "jurisdiction" && ends(level)) : undefined;
      if (lapsing) lapsing.isLapsed = true;
      this.drop((level) => level === old || (inside.includes(level) && level !== lapsing && ends(level)));
      this.levels.push({ aspect, value, opener, isFresh: true });
      if (aspect === "kind" && value !== "usage" && !this.isTitleFresh) this.titles = [];
    }
    if (title === undefined) return;
    this.titles = [title, ...this.titles.filter((other) => other !== title)].slice(0, MOST_TITLES);
    this.isTitleFresh = true;
  }

  /** A line has come under the headings. */
  settle(): void {
    for (const level of this.levels) level.isFresh = false;
    this.isChanged = this.isTitleFresh = false;
  }

  /** The heading of the section that a total names, if that is open. `ends`: no more of its lines follow. */
  close(facts: SectionFacts, ends: boolean): Entry | undefined {
    const named = Object.entries(facts)
      // "Total Interstate Usage" may cover other kinds of charge under that heading too.
      .filter(([aspect, value]) => aspect !== "kind" || value !== "usage" || Object.keys(facts).length === 1)
      .map(([aspect, value]) =>
        this.levels.findIndex((level) => level.aspect === aspect && isSame(level.value, value)),
      );
    if (named.length === 0 || named.includes(-1)) return undefined;
    const [level, ...inside] = this.levels.slice(Math.max(...named));
    // "Total Interstate" under an office may be that office's alone.
    if (!facts.office && inside.some(({ aspect }) => aspect === "office")) return undefined;
    if (ends) this.drop((each) => each === level || inside.includes(each));
    return level?.opener;
  }

  /** A new table is not of the kind that the rows before it were. */
  endKind(): void {
    this.drop(({ aspect, isFresh }) => aspect === "kind" && !isFresh);
  }

  private drop(isEnded: (level: Level) => boolean): void {
    this.levels = this.levels.filter((level) => !isEnded(level));
    this.isChanged = true;
  }
}
