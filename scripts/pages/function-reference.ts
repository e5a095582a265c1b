import type { Catalog } from "../../src/catalog/catalog";
import { ELEMENT_NAMES, ELEMENTS } from "../../src/catalog/elements";
import type { WorksheetFunction } from "../../src/functions";
import { GENERATED, paragraphs, table } from "./markdown";
import { byGroup, CONVENTIONS, exampleFormula, exampleRows, resultNote, signature } from "./wording";

function example(fn: WorksheetFunction, shown: WorksheetFunction["examples"][number]): string {
  const [first = [], ...rest] = exampleRows(shown);
  const formula = `\`${exampleFormula(fn, shown)}\``;
  if (typeof shown.result !== "object") return `${formula} gives \`${first.join("")}\`. ${shown.note}`;
  const grid = fn.result === "row" ? table(fn.columns, [first, ...rest]) : table(first, rest);
  return paragraphs(`${formula} gives:`, grid, shown.note);
}

function section(fn: WorksheetFunction): string {
  const parameters = fn.parameters.map(({ name, description }) => `- \`${name}\`: ${description}`);
  return paragraphs(
    `### ${fn.id}`,
    `\`${signature(fn)}\``,
    [fn.summary, fn.notes].filter(Boolean).join(" "),
    [...parameters, `- Result: ${resultNote(fn)}`].join("\n"),
    ...fn.examples.map((shown) => example(fn, shown)),
  );
}

function elements({ tariffs }: Catalog): string {
  const wordings = tariffs.flatMap(({ data }) => data.rates);
  const rows = ELEMENT_NAMES.map((name) => {
    const own = wordings.flatMap(({ element, wording }) => (element === name ? (wording ?? []) : []));
    return [name, ELEMENTS[name].unit, [...new Set([...ELEMENTS[name].aliases, ...own])].join("; ")];
  });
  return table(["Element", "Unit", "Also known as"], rows);
}

export function functionReference(functions: readonly WorksheetFunction[], catalog: Catalog): string {
  const groups = byGroup(functions);
  return paragraphs(
    GENERATED,
    "# Function reference",
    "Every function starts with `TARIFF.`. An argument in brackets is optional. The tests run every example on this page.",
    groups
      .map(
        ([group, members]) => `- **${group}**: ${members.map(({ id }) => `[${id}](#${id.toLowerCase()})`).join(", ")}`,
      )
      .join("\n"),
    "## In every function",
    CONVENTIONS.map(([topic, text]) => `- **${topic}.** ${text}`).join("\n"),
    ...groups.flatMap(([group, members]) => [`## ${group}`, ...members.map(section)]),
    "## Rate elements",
    'Words such as "charge", "rate" and "per minute" are ignored, and 800, 8XX and toll-free all mean 8YY.',
    elements(catalog),
  );
}
