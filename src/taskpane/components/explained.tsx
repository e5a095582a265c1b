import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { TRADE_TERMS, type TradeTerm } from "./trade-terms";
import { unbroken } from "./unbroken";

/** The text in pieces, with the first use of each trade term apart. */
function piecesOf(text: string): [string, TradeTerm?][] {
  const uses = TRADE_TERMS.flatMap((term) => {
    const match = term.pattern?.exec(text);
    return match ? [{ term, from: match.index, to: match.index + match[0].length }] : [];
  }).sort((a, b) => a.from - b.from);
  const pieces: [string, TradeTerm?][] = [];
  let end = 0;
  for (const { term, from, to } of uses) {
    pieces.push([text.slice(end, from)], [text.slice(from, to), term]);
    end = to;
  }
  return [...pieces, [text.slice(end)]];
}

/** A paragraph in which a click on a trade term, such as PIU, shows its meaning underneath. */
export function Explained({ text, class: look }: { text: string; class?: string }): JSX.Element {
  const [open, setOpen] = useState<TradeTerm>();
  return (
    <div>
      <p class={look}>
        {piecesOf(text).map(([piece, term]) =>
          term ? (
            <button
              key={term.term}
              type="button"
              class="term"
              title={term.meaning}
              aria-expanded={term === open}
              onClick={() => setOpen(term === open ? undefined : term)}
            >
              {piece}
            </button>
          ) : (
            unbroken(piece)
          ),
        )}
      </p>
      <div role="status">{open && <p class="meaning">{open.meaning}</p>}</div>
    </div>
  );
}
