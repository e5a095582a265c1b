import type { Cell } from "../../values/cell";
import { type Place, placeOfAreaCode } from "./area-codes";

/** What a number tells: its place, nothing, or nothing because a spreadsheet rounded it. */
export type Location = Place | "unknown" | "rounded";

const SCIENTIFIC = /^\+?(\d)(?:[.,](\d+))?e\+?(\d\d?)$/;
/** What 3.04556E+09 turns into once it is saved again. */
const ROUND_NUMBER = /^[1-9]\d{3,}0{6}$/;
const ROUTING_NUMBER = /;rn=([+\d.-]+)/;
const ADDRESS = /(?:sips?:|tel:|<(?=[+\d]))([^@;>]*)/;
const AFTER_NUMBER = /[@;].*|[ ,]*(?:x|ext\.?|extension|#) ?\d+$|[.,]0{1,2}$/;
/** Vertical service codes such as *67, and dial-around codes such as 1010288. */
const BEFORE_NUMBER = /^(?:\*\d\d)?(?:101\d{4}(?=[01]\d{10}))?/;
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

/** The place of ten digits, with or without a leading 1. */
function domestic(digits: string): Place | undefined {
  return /^1?\d{10}$/.test(digits) ? placeOfAreaCode(Number(digits.slice(-10, -7))) : undefined;
}

function afterPlus(digits: string): Location {
  if (digits.startsWith("1")) return domestic(digits) ?? "unknown";
  // A plus before ten US digits is a common slip, and reads as another country.
  if (domestic(digits) && !fitsForeignPlan(digits)) return "unknown";
  return /^[2-9]\d{7,14}$/.test(digits) ? "abroad" : "unknown";
}

function withoutPlus(digits: string): Location {
  if (ROUND_NUMBER.test(digits)) return "rounded";
  const exitCode = /^(?:011|00|11(?=\d{10}))/.exec(digits)?.[0];
  if (exitCode) return afterPlus(digits.slice(exitCode.length));
  // No US exchange starts with 0 or 1, so such a number may be a short foreign one that lost its plus.
  if (/^\d{3}[01]\d{6}$/.test(digits) && fitsForeignPlan(digits)) return "unknown";
  if (digits.length <= 10) return domestic(digits) ?? "unknown";
  if (/^[01]/.test(digits)) return domestic(digits.replace(/^0/, "")) ?? "unknown";
  // 9 for an outside line, or India's 91: there is no telling.
  if (digits.startsWith("9") && domestic(digits.slice(1))) return "unknown";
  return fitsForeignPlan(digits) ? "abroad" : "unknown";
}

function locateSpelled(original: string): Location {
  const text = original.normalize("NFKC").trim().toLowerCase().replace("%2b", "+").slice(0, 300);
  const [, first, rest = "", exponent] = SCIENTIFIC.exec(text) ?? [];
  if (first) return rest.length === Number(exponent) ? withoutPlus(first + rest) : "rounded";
  const address = ROUTING_NUMBER.exec(text)?.[1] ?? ADDRESS.exec(text)?.[1] ?? text;
  const dialled = address
    .replace(AFTER_NUMBER, "")
    .replace(/[\s\p{Pd}\p{Cf}().,/'"]/gu, "")
    .replace(BEFORE_NUMBER, "");
  if (!/^\+?\d+$/.test(dialled)) return "unknown";
  return dialled.startsWith("+") ? afterPlus(dialled.slice(1)) : withoutPlus(dialled);
}

/** The plain spellings, 3045550100 and +13045550100, without a regular expression. Undefined for any other. */
function locatePlain(text: string): Place | undefined {
  const start = text.length - 10;
  if (start !== 0 && !(text[start - 1] === "1" && (start === 1 || (start === 2 && text.charAt(0) === "+"))))
    return undefined;
  let areaCode = 0;
  let line = 0;
  for (let at = 0; at < 10; at++) {
    const digit = text.charCodeAt(start + at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    if (at < 3) areaCode = areaCode * 10 + digit;
    else line = line * 10 + digit;
  }
  return line > 2_000_000 && line % 1_000_000 !== 0 ? placeOfAreaCode(areaCode) : undefined;
}

/** Where a telephone number in any usual spelling belongs. */
export function locate(cell: Cell | undefined): Location {
  if (!cell) return "unknown";
  const text = String(cell);
  return locatePlain(text) ?? locateSpelled(text);
}

/** Where a JIP (an area code and exchange) or an LRN points. Undefined where the record has none. */
export function locateSwitch(cell: Cell | undefined): Location | undefined {
  if (!cell) return undefined;
  const text = String(cell);
  const areaCode = text.length < 10 ? /^\s*(\d{3})-?\d{3}\s*$/.exec(text)?.[1] : undefined;
  const location = areaCode ? placeOfAreaCode(Number(areaCode)) : locate(text);
  return location === "unknown" ? undefined : location;
}
