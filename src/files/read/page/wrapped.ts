// Joins the lines of a row whose cells wrap. A heading also stands over a row, so a join needs evidence from the type.
import { hasFigures, overlap, stacked } from "./stack";
import { isFigure, median, type Phrase, type PhraseRow } from "./word";

// Shares of the type's size.
const HALF_LINE = 0.9;
const WIDEST_LEADING = 1.6;
const WIDEST_PADDING = 8;
const BROKEN_OFF = /(?:[-–,/&]|\([^)]*|\b(?:per|of|and|or|to|for|the|in))$/;
const CARRIED_ON = /^(?:\(?\p{Ll}|[-–] )/u;
const LIST_MARK = /^(?:\(?(?:\p{L}|[ivx]+|\d{1,2})[.)]|\d+(?:\.\d+)+\.?|•)(?: |$)/u;

interface Table {
  /** The usual step from one row's text to the next row's. */
  rowStep: number;
  /** By where a column of text starts: how far its text may reach, and where the next column starts. */
  room: Map<number, { reach: number; next: number }>;
}

function tableOf(rows: readonly PhraseRow[], figured: readonly boolean[]): Table {
  const [into, outOf]: [number[], number[]] = [[], []];
  const room: Table["room"] = new Map();
  rows.forEach((row, index) => {
    if (!figured[index]) return;
    const [above, below] = [rows[index - 1], rows[index + 1]];
    if (above) into.push(row.first - above.last);
    if (below) outOf.push(below.first - row.last);
    row.phrases.forEach(({ left, right }, place) => {
      const known = room.get(Math.round(left)) ?? { reach: 0, next: Infinity };
      const next = row.phrases[place + 1]?.left ?? Infinity;
      room.set(Math.round(left), { reach: Math.max(known.reach, right), next: Math.min(known.next, next) });
    });
  });
  // Where most rows wrap, most steps are from line to line, and only the longer ones from row to row.
  const steps = rows
    .slice(figured.indexOf(true), figured.lastIndexOf(true) + 1)
    .flatMap(({ first, size }, index, span) =>
      [first - (span[index - 1]?.last ?? -Infinity)].filter((step) => step < 2.3 * size),
    )
    .sort((one, other) => one - other);
  return { rowStep: Math.max(median(into), median(outOf), steps[Math.floor(steps.length * 0.8)] ?? 0), room };
}

/** Whether a phrase's first word would not have fitted at the end of the line above. */
function overflows(above: Phrase, phrase: Phrase, size: number, table: Table): boolean {
  const room = table.room.get(Math.round(above.left)) ?? table.room.get(Math.round(phrase.left));
  if (!room || above.right > room.next) return false;
  const word = ((phrase.right - phrase.left) * (`${phrase.text} `.indexOf(" ") + 1)) / phrase.text.length;
  const limit = room.next === Infinity ? room.reach : Math.max(room.reach, room.next - WIDEST_PADDING * size);
  return above.right + word + size > Math.min(limit, room.next);
}

/** Whether `lower` carries on `upper`, where `bare` is the one of them that has no figures. */
function carriesOn(upper: PhraseRow, lower: PhraseRow, bare: PhraseRow, table: Table): boolean {
  const { size } = upper;
  const step = lower.first - upper.last;
  if (step > size * WIDEST_LEADING || Math.abs(lower.size - size) > size * 0.1) return false;
  const isTight = !upper.isFixed && step < table.rowStep * 0.9;
  const isPaired = (own: Phrase): boolean => {
    const other = (bare === upper ? lower : upper).phrases.find((each) => overlap(each, own));
    if (!other || isFigure(other.text)) return false;
    const [above, phrase] = bare === upper ? [own, other] : [other, own];
    const indent = (phrase.left - above.left) / size;
    if (indent < -0.2 || indent > 2.5 || above.text.endsWith(":") || LIST_MARK.test(phrase.text)) return false;
    // An indented dash is a list's mark too.
    if (indent > 0.2 && /^[-–] /.test(phrase.text)) return false;
    const isMidSentence = BROKEN_OFF.test(above.text) || CARRIED_ON.test(phrase.text);
    if (isTight && (isMidSentence || /^\(.*\)$/.test(phrase.text))) return true;
    return (isMidSentence || (isTight && indent < 0.2)) && overflows(above, phrase, size, table);
  };
  return bare.phrases.length > 0 && bare.phrases.every(isPaired);
}

/** Whether the figures at an index stand halfway between the two lines of their label. */
function isCentred(rows: readonly PhraseRow[], figured: readonly boolean[], index: number): boolean {
  const [above, row, below] = [rows[index - 1], rows[index], rows[index + 1]];
  if (!above || !row || !below || figured[index - 1] || figured[index + 1]) return false;
  const half = row.size * HALF_LINE;
  if (row.first - above.last > half || below.first - row.last > half) return false;
  // Two blocks side by side, on baselines of their own, interleave all the way down.
  if (figured[index - 2] && above.first - (rows[index - 2]?.last ?? 0) <= half) return false;
  if (figured[index + 2] && (rows[index + 2]?.first ?? 0) - below.last <= half) return false;
  return ![...above.phrases, ...below.phrases].some((phrase) =>
    row.phrases.some((own) => isFigure(own.text) && overlap(own, phrase)),
  );
}

export function joinWrapped(rows: readonly PhraseRow[]): PhraseRow[] {
  const figured = rows.map(hasFigures);
  const table = tableOf(rows, figured);
  const joined: PhraseRow[] = [];
  let next = 0;
  rows.forEach((_, index) => {
    if (!figured[index]) return;
    let [first, last] = isCentred(rows, figured, index) && index > next ? [index - 1, index + 1] : [index, index];
    const continues = (at: number, bare: number): boolean => {
      const [upper, lower] = [rows[at], rows[at + 1]];
      return !!upper && !!lower && !figured[bare] && carriesOn(upper, lower, bare === at ? upper : lower, table);
    };
    while (first > next && continues(first - 1, first - 1)) first--;
    while (continues(last, last + 1) && !isCentred(rows, figured, last + 2)) last++;
    for (const row of rows.slice(next, first)) joined.push(row);
    joined.push(rows.slice(first, last + 1).reduce(stacked));
    next = last + 1;
  });
  return joined.concat(rows.slice(next));
}
