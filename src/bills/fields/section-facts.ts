// What a heading says of the lines under it.
import type { Traffic, Jurisdiction } from "../../catalog/vocabulary";
import { JURISDICTIONS } from "../../catalog/vocabulary";
import type { DateOrder } from "../../tables/column-dates";
import type { State } from "../../values/states";
import type { AccountKind, InvoiceHeading, Period } from "../entry";
import { SKIP } from "../options";
import type { Reader } from "../part";
import { type Band, readParts, readQualifiers } from "./descriptions";
import { FACTOR, factorsIn } from "./invoice-facts";
import { readLabel } from "./labels";
import { isCompany, officeIn, stateIn } from "./parties";
import { periodAmong } from "./period";
import { PROSE } from "./text";

export interface SectionFacts {
  state?: State | undefined;
  office?: string | undefined;
  zone?: string | undefined;
  circuit?: string | undefined;
  kind?: "usage" | "monthly" | "one-time" | "other" | AccountKind | undefined;
  jurisdiction?: Jurisdiction | undefined;
  /** That of the usage above, once a heading has named another kind of charge. Only usage keeps it. */
  usageJurisdiction?: Jurisdiction | undefined;
  traffic?: Traffic | undefined;
  isLocal?: true | undefined;
  band?: Band | undefined;
  period?: Period | undefined;
  factors?: InvoiceHeading["factors"] | undefined;
}

export interface SectionHeading {
  /** From the outermost that a heading usually gives to the innermost. Only those that it gives are present. */
  facts: SectionFacts;
  /** Its other words, where they may name what the lines bill for, or set them apart from others. */
  title: string | undefined;
  namesElement: boolean;
  /** A jurisdiction that is only hinted at, by its tariff or in a sentence. */
  hint?: Jurisdiction | undefined;
}

export const CIRCUIT =
  /\b(?:circuit|ckt|ecckt|trunk group|tgn?|pon)\b(?: id| no| number)?[\s.:#-]*(?!ds\d|t1\b)([\w/.-]*\d[\w/.-]*)/i;
const NAMED_OFFICE =
  /\b(?:office|switch|wire center|clli)(?: name| code)?\s*[:\t]\s*([^\t,;]+?)(?=$|[\t,;(]| - | zone)/i;
const ASIDE = /\(?\bcont(?:inued|'?d|\.)[^\t]*|\bpage\W*\d+(?: of \d+)?|\bterms\b|[*=_~]+|-{2,}/gi;
const KINDS: readonly [SectionFacts["kind"], RegExp][] = [
  ["other", /other charges|\boc&?c\b|miscellaneous|(?:monthly|recurring) (?:and|&) /i],
  ["one-time", /non\W?rec|one\W?time|\bnrc/i],
  ["monthly", /monthly(?! (?:usage|bill|invoice|statement))|recurring|\bmrc/i],
  ["usage", /usage(?! (?:period|month|date|from))/i],
];

const LONGEST_HINT = 80;

function hintIn(text: string): Jurisdiction | undefined {
  if (text.length > LONGEST_HINT || /tax|fee|surcharge|universal|\bid\b/i.test(text)) return undefined;
  const isOfCharges = /^\W*\w+\W*$|jurisd|tariff|usage|access|traffic|minutes|charges/i.test(text);
  const isFederal = /inter\W?state|\bfederal\b|\bf\.?c\.?c\b/i.test(text);
  const isState =
    /intra\W?state|\bp[su]c\b/i.test(text) ||
    /\bstate\b(?! of|\W*[A-Z]{2}\b)/i.test(text.replace(/inter\W?state/gi, "")) ||
    (/tariff/i.test(text) && stateIn(`${text} access`) !== undefined);
  return isOfCharges && isFederal !== isState ? (isFederal ? "interstate" : "intrastate") : undefined;
}

export function readSection(whole: string, { settings: { book }, describe }: Reader, order: DateOrder): SectionHeading {
  const text = whole
    .split("\t")
    .filter((cell) => !isCompany(cell) && !PROSE.test(cell))
    .join("\t")
    .replace(ASIDE, " ");
  const [dated, circuit] = [periodAmong(text, order), CIRCUIT.exec(text)];
  const uncircuited = text.replace(circuit?.[0] ?? "", " ");
  const office = officeIn(uncircuited) ?? NAMED_OFFICE.exec(uncircuited)?.[1];
  const rest = uncircuited
    .replace(dated?.words ?? "", " ")
    .replace(office ?? "", " ")
    .replace(office ? /\b(?:end )?office\b/i : "", " ")
    .replace(FACTOR, " ")
    .replace(/\s+/g, " ")
    .replace(/^\W*(?:(?:rate )?(?:element|category) ?:)?\W*|[\s:,-]+$/gi, "");
  const description = describe(rest);
  const namesElement = description === SKIP || (description !== undefined && !description.isGroupOnly);
  const parts = readParts(book, rest);
  // Beside other words, an abbreviation or a zone's name may be anything.
  const told = (spelled: RegExp): typeof parts =>
    parts?.unknown.length === 0 || spelled.test(rest) ? parts : undefined;
  const pure = readQualifiers(book.catalog, rest);
  const beside = office && readParts(book, rest.replace(/\b(?:details?|itemi[sz]ation)\b/gi, ""));
  const label = readLabel(rest.replace(/^details? of /i, ""));
  const zone = /\b(?:zone|zn)\W+(\w+)/i.exec(rest)?.[1];
  const all: SectionFacts = {
    state: stateIn(uncircuited.replace(office ?? "", "").trim()),
    office,
    zone:
      (zone && readParts(book, `zone ${zone}`)?.zone) ??
      told(/zone/i)?.zone ??
      (beside && beside.unknown.length === 0 ? beside.zone : undefined),
    circuit: circuit?.[1],
    kind:
      label && label.kind !== "total" ? label.kind : KINDS.find(([, words]) => words.test(rest) && !namesElement)?.[0],
    jurisdiction:
      told(/int(?:er|ra)\W?state|voip/i)?.jurisdiction ??
      JURISDICTIONS.find(/^juris\w*\W+(\w+)$/i.exec(rest)?.[1] ?? null),
    traffic: namesElement ? undefined : told(/(?:origin|termin)ating|8yy|8xx|toll\W?free|direction/i)?.traffic,
    isLocal: pure?.isLocal,
    band: pure?.band,
    period: dated?.period,
    factors: factorsIn(text),
  };
  const facts = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  const isWorded = Object.keys(facts).length === 0 ? /\p{L}{2}/u.test(rest) : !pure && parts?.unknown.length === 0;
  return {
    facts,
    title: namesElement || isWorded ? rest : undefined,
    namesElement,
    hint: namesElement ? undefined : hintIn(whole),
  };
}
