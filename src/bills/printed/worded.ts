// A printed line may spell its arithmetic out, in no columns: "Transport ... 9,707 MOU x 17 mi @ .00003 = 4.95".
import { type Column, columnOver, type Span, textsOf } from "./columns";

const NUMBER = String.raw`-?\$?\d*[\d.](?:[\d,.]*\d)?`;
const TIMES = "(?:[x×*@]|at)";
const MILES = String.raw`(?: ?[x×*]? ?(\d{1,3}) ?mi(?:les?)?\b\.?)?`;
const WORDED = new RegExp(
  String.raw`^(.*?)[ .:]*?(?:^| )(${NUMBER}) ?([a-z][a-z /-]{1,14}?)??${MILES} ?${TIMES} ?(${NUMBER})(?: ?(?:/|per) ?[a-z /]+?| each)?${MILES}(?: ?= ?| )[ .]*?(\(?${NUMBER}\)?(?:-| ?CR)?)$`,
  "i",
);
const LONGEST = 300;

/** Its description, miles, quantity, rate and amount. */
export function wordedLine(cells: readonly Span[]): string[] | undefined {
  const text = textsOf(cells).join(" ");
  if (text.length > LONGEST || !/[@×]|[\d ] [x*] [$.\d]| at [$.\d]/i.test(text)) return undefined;
  const [, words, quantity = "", unit = "", before, rate = "", after, amount = ""] =
    WORDED.exec(text.replace(/(?: ?\.){3,}(?!\d)/g, " ").replace(/\s+/g, " ")) ?? [];
  if (words === undefined || !/\.\d\d\D*$/.test(amount)) return undefined;
  const description = /mi(?:n\w*)?[ -]?mi|mou[ -]?mi/i.test(unit) ? `${words} ${unit}` : words;
  return [description.trim(), before ?? after ?? "", quantity, rate, amount];
}

const WORDED_HEADER = ["Description", "Miles", "Quantity", "Rate", "Amount"];

/** Columns for the totals and headings among such lines: words on the left, and the amount on the right. */
export function wordedColumns(cells: readonly Span[]): Column[] {
  const [left, right] = [cells[0]?.left ?? 0, cells.at(-1)?.right ?? 0];
  return WORDED_HEADER.map((text, at) =>
    columnOver(
      at === 0 ? { text, left, right: (left + right) / 2 } : { text, left: right + at - 5, right: right + at - 4 },
    ),
  );
}
