import type { Cell } from "../../values/cell";
import { type Place, placeOfAreaCode } from "./area-codes";

/** What a number tells: its place, nothing, or nothing because a spreadsheet rounded it. */
export type Location = Place | "unknown" | "rounded";

/** Ten digits whose area code has a place, or one of the three codes below. */
export type PhoneNumber = number;
export const [UNKNOWN, ABROAD, ROUNDED] = [0, 1, 2];
const CODES: readonly Location[] = ["unknown", "abroad", "rounded"];

const SCIENTIFIC = /^\+?(\d)(?:[.,](\d+))?e\+?(\d\d?)$/;
/** What 3.04556E+09 turns into once it is saved again. */
const ROUND_NUMBER = /^[1-9]\d{3,}0{6}$/;
const ROUTING_NUMBER = /;rn=([+\d.-]+)/;
const ADDRESS = /(?:sips?:|tel:|<(?=[+\d]))([^@;>]*)/;
/** "Front Desk (3045550100)", as 3CX writes a caller. */
const AFTER_NAME = /\p{L}.*\((\+?\d{10,})\)$/u;
const AFTER_NUMBER = /[@;].*|[ ,]*(?:x|ext\.?|extension|#) ?\d{1,6}$|[.,]0{1,2}$/;
/** Service codes such as *67, routing prefixes such as 1234#, and dial-around codes such as 1010288. */
const BEFORE_NUMBER = /^(?:\*\d\d)?(?:[+#*]?\w+[#*+](?=\+?\d{10}))?(?:101\d{4}(?=[01]\d{10}))?/;
/** Digits before a whole number. The 1 is what marks where it starts, except after an outside-line 9. */
const PREFIXED = /^(?!011)(\d+?(?=1\d{10}$)|9)1?[2-9]\d\d[2-9]\d{6}$/;
/** By country code, the lengths that a whole foreign number has. */
const FOREIGN_LENGTHS: readonly (readonly [RegExp, number, number])[] = [
  [/^(?:45|47|53|65)/, 10, 10],
  [/^(?:32|36|51|64|66)/, 10, 11],
  [/^(?:7|27|31|33|34|40|41|48|56|61|93|94)/, 11, 11],
  [/^(?:30|57|58|90|91|98)/, 12, 12],
  [/^(?:20|44|46|60|63|81|82|84|92|95)/, 11, 12],
  [/^(?:52|54|55|86)/, 12, 13],
  [/^(?:39|43|49|62|2[1-69]|3[578]|42|5[09]|6[7-9]|8[58]|9[679])/, 11, 14],
];

function fitsForeignPlan(digits: string): boolean {
  return FOREIGN_LENGTHS.some(([code, least, most]) => {
    return digits.length >= least && digits.length <= most && code.test(digits);
  });
}

/** Ten digits, with or without a leading 1. */
function domestic(digits: string): PhoneNumber {
  return /^1?\d{10}$/.test(digits) && placeOfAreaCode(Number(digits.slice(-10, -7)))
    ? Number(digits.slice(-10))
    : UNKNOWN;
}

function afterPlus(digits: string): PhoneNumber {
  if (digits.startsWith("1")) return domestic(digits);
  // A plus before ten US digits is a common slip, and reads as another country.
  if (domestic(digits) && !fitsForeignPlan(digits)) return UNKNOWN;
  return /^[2-9]\d{7,14}$/.test(digits) ? ABROAD : UNKNOWN;
}

function withoutPlus(digits: string): PhoneNumber {
  if (ROUND_NUMBER.test(digits)) return ROUNDED;
  const exitCode = /^(?:9?011(?=\d{8})|00|11(?=[2-9]\d{9}))/.exec(digits)?.[0];
  if (exitCode) return afterPlus(digits.slice(exitCode.length));
  // No US exchange starts with 0 or 1, so such a number may be a short foreign one that lost its plus.
  if (/^\d{3}[01]\d{6}$/.test(digits) && fitsForeignPlan(digits)) return UNKNOWN;
  if (digits.length <= 10 || /^0?1?\d{10}$/.test(digits)) return domestic(digits.replace(/^0(?=\d{10})/, ""));
  if (!fitsForeignPlan(digits)) return PREFIXED.test(digits) ? domestic(digits.slice(-10)) : UNKNOWN;
  // 9 for an outside line, or India's 91: one number does not tell.
  return digits.startsWith("9") && domestic(digits.slice(1)) ? UNKNOWN : ABROAD;
}

function dialledIn(text: string): string {
  const address = ROUTING_NUMBER.exec(text)?.[1] ?? ADDRESS.exec(text)?.[1] ?? AFTER_NAME.exec(text)?.[1] ?? text;
  return address
    .replace(AFTER_NUMBER, "")
    .replace(/[\s\p{Pd}\p{Cf}().,/'"]/gu, "")
    .replace(BEFORE_NUMBER, "");
}

function normalised(cell: Cell | undefined): string {
  return String(cell).normalize("NFKC").trim().toLowerCase().replace("%2b", "+").replace("%23", "#").slice(0, 300);
}

/** An area code and seven digits, unless they need a closer look. */
export function plainNumber(areaCode: number, line: number): PhoneNumber {
  return line > 2_000_000 && line % 1_000_000 !== 0 && placeOfAreaCode(areaCode) ? areaCode * 1e7 + line : UNKNOWN;
}

/** A telephone number in any usual spelling. `prefixes` are the routing prefixes of its column. */
export function readNumber(cell: Cell | undefined, prefixes: readonly string[] = []): PhoneNumber {
  if (!cell) return UNKNOWN;
  const spelled = String(cell);
  const digits = /^(?:\+?1)?\d{10}$/.test(spelled) ? Number(spelled.slice(-10)) : 0;
  const plain = plainNumber(Math.floor(digits / 1e7), digits % 1e7);
  if (plain) return plain;
  const text = normalised(cell);
  const [, first, rest = "", exponent] = SCIENTIFIC.exec(text) ?? [];
  if (first) return rest.length === Number(exponent) ? withoutPlus(first + rest) : ROUNDED;
  const dialled = dialledIn(text);
  if (!/^\+?\d+$/.test(dialled)) return UNKNOWN;
  if (dialled.startsWith("+")) return afterPlus(dialled.slice(1));
  const prefix = prefixes.find((each) => dialled.startsWith(each) && dialled.length >= each.length + 10);
  return (prefix && withoutPlus(dialled.slice(prefix.length))) || withoutPlus(dialled);
}

/**
 * The digits that a switch puts before whole numbers to choose a route. One number could be foreign instead, so a
 * prefix must lead a fifth of the column, and hardly a number of that length may lack a US area code after it.
 */
export function routingPrefixes(cells: readonly (Cell | undefined)[]): string[] {
  const long = cells.map((cell) => dialledIn(normalised(cell))).filter((digits) => /^\d{10,}$/.test(digits));
  const prefixOf = (digits: string): string => (domestic(digits.slice(-10)) && PREFIXED.exec(digits)?.[1]) || "";
  const found = long.map(prefixOf);
  return [...new Set(found)].filter((prefix) => {
    const count = found.filter((each) => each === prefix).length;
    const alike = long.filter((digits) => digits.startsWith(`${prefix}1`) && digits.length === prefix.length + 11);
    return prefix && count * 5 >= long.length && count >= alike.length * 0.9;
  });
}

export function placeOf(number: PhoneNumber): Location {
  return (number > ROUNDED ? placeOfAreaCode(Math.floor(number / 1e7)) : CODES[number]) ?? "unknown";
}

/** Where a telephone number belongs. */
export function locate(cell: Cell | undefined): Location {
  return placeOf(readNumber(cell));
}

/** A JIP is an area code and an exchange. */
export function readJip(cell: Cell): PhoneNumber {
  return domestic(`${/^\s*(\d{3})-?\d{3}\s*$/.exec(String(cell))?.[1] ?? ""}0000000`);
}
