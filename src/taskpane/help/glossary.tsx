import type { JSX } from "preact";
import { TRADE_TERMS } from "../components/trade-terms";

export function Glossary(): JSX.Element {
  return (
    <>
      <h2>The words on an access bill</h2>
      <dl class="stack">
        {TRADE_TERMS.map(({ term, meaning }) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
