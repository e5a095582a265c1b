// What one heading, header or label says about the rates under it.
import { type Band, readWords, takeBand } from "../../bills/fields/descriptions";
import type { Catalog } from "../../catalog/catalog";
import type { Jurisdiction } from "../../catalog/vocabulary";
import { type State, STATES } from "../../values/states";
import { type Step, takeStep } from "../layout/dates";
import { markOf, MARKS } from "../layout/prices";

export interface Conditions {
  text: string;
  /** The words that may be part of an element's name. */
  name: string;
  /** The name has words that the trade does not have. */
  isStrange?: boolean;
  /** Nothing but a proper name, which may be a zone's. */
  place?: string;
  direction?: "originating" | "terminating" | "both";
  isTollFree?: boolean;
  jurisdiction?: Jurisdiction;
  /** Empty for all of them. */
  zones?: string[];
  state?: State;
  band?: Band;
  step?: Step;
  unit?: "minute" | "month" | "once" | "event";
  /** A limit is a maximum, a minimum, or a rate that was or may become the current one. */
  standing?: "current" | "limit" | "example";
  /** Why a figure under these words cannot be taken as it stands, and whether it is then another charge. */
  doubt?: { reason: string; isOther: boolean };
  marks: string[];
}

const IDLE =
  /\(?\bcont(?:inued|['’]?d)\b\.?\)?|\b(?:rates? (?:and|&) (?:charges?|regulations?)|(?:optional|additional) features(?: and functions)?|(?:mileage|rate) bands?|feature groups? [a-d](?:(?:,? (?:and|&)|,) [a-d])*|types?|categor(?:y|ies)|schedules?|tables?|descriptions?|items?|amounts?|prices?|general|applicable|bands?|all|(?:other|miscellaneous)(?! (?:service )?order)|dollars|usd|company(?:['’]s)?|requested|delivered|telephone number|per bill(?: cycle)?|units?|direction|effective date|effective|date(?=\W*$)|sections?|usoc|terms)\b|\((?:fka|f\/k\/a|formerly)[^)]*\)|\([$]\)/gi;
/** Two rates that differ only in these are one element's, and own rates cannot tell them apart. */
const VARIANT = /\b(?:non-?)?affiliated?\b|(\bterm\w*\W+)(?:to )?(?:company )?end office$/gi;
const LIMIT = /\b(?:max(?:imum)?|minimum|ceiling|floor|cap|proposed|previous|prior|old|former|not to exceed)\b\.?/gi;
const CURRENT = /\b(?:current|present|actual|new)(?:ly)?\b/gi;
const EXAMPLE = /\b(?:examples?|illustrat\w+|hypothetical|sample|assum\w+|suppose)\b/i;
const DOUBTS: readonly (readonly [words: RegExp, reason: string, isOther?: true])[] = [
  [
    /\b(?:reciprocal|local (?:traffic|interconnection|termination)|wireless|cmrs|transit|isp.bound)\b/i,
    "It may be for traffic other than switched access",
    true,
  ],
  [
    /\b(?:promotion\w*|grandfather\w*|obsolete|discount\w*|volume|\w+[- ]years?|\d+[- ]months?|off.?peak|peak|evening|night|weekend|day(?:time)?(?=\W*$))\b/i,
    "It applies only under a condition that own rates cannot hold",
    true,
  ],
  [/\bper (?:100|1,?000|hundred|thousand)\b|\bcents\b|¢/i, "It is not in dollars for one minute or query"],
  [/\b(?:19|20)\d\d\b/, "Its date was not understood"],
];
const NUMBERED_ZONES =
  /\b(?:rate |density |pricing )*(?:zones?|areas?|groups?)[ :#-]*((?:\d\d?|[A-E]|I{1,3})\b(?:(?:, ?| and | & | ?[-–/] ?)(?:\d\d?|[A-E])\b)*)/i;
const NAMED_ZONE =
  /((?:[A-Z][\w&.'’-]* )*?[A-Z][\w&.'’-]*) (?:(?:[Ss]ervi(?:ce|ng)|SERVI(?:CE|NG)|[Ss]tudy|[Rr]ate|[Ee]xchange|[Oo]perating|ILEC) )*(?:[Aa]reas?|AREAS?|[Zz]one|ZONE|[Tt]erritor(?:y|ies)|TERRITORY|[Rr]egion|[Ee]xchanges|EXCHANGES|LATA)\b|(?:[Zz]one|ZONE|[Aa]rea|[Tt]erritory):? ((?:[A-Z][\w&.'’-]* ?)+)$/;
const KNOWN_ZONE =
  /\b(?:(?:nor|sou)th(?:ern)?|(?:ea|we)st(?:ern)?|urban|suburban|rural|metro|at&t|verizon|qwest|century ?(?:link|tel)|lumen|frontier|windstream|embarq|bellsouth|ameritech|fairpoint|brightspeed|ziply)\b/i;

const isTrade = (word: string): boolean => readWords(word).every(({ parts }) => parts);

function takeZones(text: string): { rest: string; zones?: string[] } {
  const all = /\b(?:all (?:(?:service|rate) )?(?:areas|zones|territories|exchanges)|statewide)\b/i.exec(text);
  if (all) return { rest: text.replace(all[0], " "), zones: [] };
  const numbered = NUMBERED_ZONES.exec(text);
  if (numbered && !/feature group/i.test(text)) {
    const listed = (numbered[1] ?? "").replace(/(\d) ?[-–] ?(\d)\b/, (_, from: string, to: string) =>
      "123456789".slice(Number(from) - 1, Number(to)).replace(/\B/g, ","),
    );
    const names = listed.split(/\W+|\band\b/).filter(Boolean);
    return { rest: text.replace(numbered[0], " "), zones: names.map((name) => `Zone ${name.toUpperCase()}`) };
  }
  const named = NAMED_ZONE.exec(text);
  const words = (named?.[1] ?? named?.[2] ?? "").trim().split(" ");
  const start = words.findIndex((word) => !isTrade(word) && !/^(?:in|within|other)$/i.test(word));
  if (!named || start < 0)
    return { rest: text.replace(/\b(?:(?:service|rate) )?(?:areas?|zones?|territory|ILEC)\b/gi, " ") };
  const zone = words
    .slice(start)
    .join(" ")
    .replace(/['’]s$| (?:servi(?:ce|ng)|study|rate)$/i, "");
  return {
    rest: text.replace(named[0], words.slice(0, start).join(" ")).replace(/\b(?:in|within)\b/i, " "),
    zones: [zone],
  };
}

/** Moves the traffic, the jurisdiction and the unit out of the words, and leaves the name. */
function readName(text: string, found: Conditions): void {
  const phrases = readWords(text);
  const has = (part: string): boolean => phrases.some(({ parts }) => parts?.includes(part));
  const worded = phrases.filter(({ parts }) => parts?.length !== 0);
  // TERM beside no other part of a name can only be the traffic.
  const isShort = worded.every(({ parts }) => /^(?:term|originating|minute|and|8yy)$/.test(parts?.[0] ?? ""));
  const isNot = ({ text: words, parts }: (typeof phrases)[number]): boolean =>
    /^no[nt]/.test(words) && parts?.[0] === "originating";
  const isOriginating = phrases.some((phrase) => phrase.parts?.[0] === "originating" && !isNot(phrase));
  const isTerminating = has("terminating") || (isShort && has("term"));
  if (isOriginating || isTerminating)
    found.direction = isOriginating ? (isTerminating ? "both" : "originating") : "terminating";
  if (phrases.some(isNot) !== has("8yy")) found.isTollFree = has("8yy");
  const places = (["voip", "interstate", "intrastate"] as const).filter(has);
  if (places[0] && !(has("interstate") && has("intrastate"))) found.jurisdiction = places[0];
  const units = (["minute", "event", "month", "once"] as const).filter(
    (unit) => has(unit) || (unit === "once" && has("installation")),
  );
  if (units[0] && !(units.includes("month") && units.includes("once"))) found.unit = units[0];
  const left = worded.filter(
    ({ parts }) =>
      parts?.length !== 1 ||
      !(
        /^(?:originating|terminating|8yy|int..state|voip|minute|event|month|once|switchedaccess)$/.test(
          parts[0] ?? "",
        ) ||
        (isShort && parts[0] === "term")
      ),
  );
  while (left[0]?.parts?.[0] === "and") left.shift();
  while (left.at(-1)?.parts?.[0] === "and") left.pop();
  found.name = left.map((phrase) => phrase.text).join(" ");
  found.isStrange = left.some(({ parts }) => !parts);
  const proper = text
    .replace(/\b(?:rates?|charges?|per|minutes?|access|usage|switched)\b|[:,()]/gi, " ")
    .replace(/\s+/g, " ")
    .replace(/^\W+|\W+$/g, "");
  if (
    left.length > 0 &&
    left.length <= 4 &&
    left.every(({ parts }) => !parts) &&
    /^(?:[A-Z][\w&.'’/-]*\d* ?)+\d*$/.test(proper)
  )
    found.place = proper;
}

export function readConditions(catalog: Catalog, text: string): Conditions {
  const found: Conditions = { text, name: "", marks: [...text.matchAll(MARKS)].map(([mark]) => markOf(mark)) };
  const plain = text
    .replace(/((?:zone|area|group) ?)#/gi, "$1")
    .replace(MARKS, " ")
    .replace(/[a-z]{4}(?=[A-Z][a-z]{4})/g, (end, at: number, whole: string) =>
      isTrade(/\w+$/.exec(whole.slice(0, at) + end)?.[0] ?? "?") ? `${end} ` : end,
    )
    .trim();
  const state = plain.length > 3 ? STATES.find(plain.replace(/^state of |\W*\(?cont\S*$|\W+rates?$/gi, "")) : undefined;
  if (state) return { ...found, state };
  const dated = takeStep(plain);
  const zoned = takeZones(dated.rest);
  const banded = takeBand(zoned.rest, /^\W*\d+(?: ?(?:to|[-–]) ?\d+|\+| and over)\W*$|^\W*0\W*$/.test(zoned.rest));
  if (dated.step) found.step = dated.step;
  if (zoned.zones) found.zones = zoned.zones;
  if (banded.band) found.band = banded.band;
  const doubt = DOUBTS.find(([words]) => words.test(banded.rest));
  if (doubt) found.doubt = { reason: doubt[1], isOther: doubt[2] ?? false };
  const [isLimit, isCurrent] = [banded.rest.search(LIMIT) >= 0, banded.rest.search(CURRENT) >= 0];
  if (EXAMPLE.test(plain)) found.standing = "example";
  else if (isLimit !== isCurrent) found.standing = isLimit ? "limit" : "current";
  const rest = banded.rest.replace(LIMIT, " ").replace(CURRENT, " ").replace(VARIANT, "$1 ");
  readName(rest.replace(IDLE, " "), found);
  const exact = found.isStrange ? catalog.elements.find(rest) : undefined;
  if (exact) return { ...found, name: exact, isStrange: false };
  const zone = found.place ?? KNOWN_ZONE.exec(rest)?.[0];
  if (!found.isStrange || !zone || !KNOWN_ZONE.test(zone) || found.zones) return found;
  const others: Conditions = { text, name: "", marks: [] };
  readName(rest.replace(zone, " ").replace(IDLE, " "), others);
  return others.isStrange ? found : { ...found, name: others.name, isStrange: false, zones: [zone] };
}

/** What a sentence says of the rates under it: "The Local Switching rate is…", "The following apply in Zone 2:". */
export function readLeadIn(catalog: Catalog, sentence: string, isItem: boolean): Conditions | undefined {
  const subject = /^(?:The )?(.{3,60}?) (?:rates?|charges?)(?: elements?)? (?:is|are|appl(?:y|ies)|will|shall)\b/.exec(
    sentence,
  )?.[1];
  const named = subject && isItem ? readConditions(catalog, subject) : undefined;
  const last =
    sentence
      .replace(/([a-z\d]{2}\.) (?=[A-Z])/g, "$1\n")
      .split("\n")
      .at(-1) ?? "";
  if (!/:$|\b(?:following|below|as follows)\b/.test(last)) return named?.isStrange ? undefined : named;
  const said = readConditions(
    catalog,
    last.replace(/^./, (letter) => letter.toLowerCase()),
  );
  if (
    /\b(?:except|other than|not|excluding)\b/i.test(last) &&
    (said.direction ?? said.isTollFree ?? said.zones) !== undefined
  )
    said.doubt = { reason: "It applies with an exception", isOther: false };
  if (EXAMPLE.test(sentence)) said.standing = "example";
  return { ...said, name: named?.isStrange === false ? named.name : "", isStrange: false };
}
