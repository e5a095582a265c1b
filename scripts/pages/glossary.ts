import type { TradeTerm } from "../../src/taskpane/components/trade-terms";
import { GENERATED, paragraphs, table } from "./markdown";

export function glossary(terms: readonly TradeTerm[]): string {
  return paragraphs(
    GENERATED,
    "# Glossary",
    "These are the words that bills, tariffs and Ratebook use. The pane has the same list under **Help**.",
    table(
      ["Term", "Meaning"],
      terms.map(({ term, meaning }) => [term, meaning]),
    ),
  );
}
