// The pages behind Excel's "Help on this function".
import { NAMESPACE, type WorksheetFunction } from "../../src/functions";
import { helpPath } from "./metadata";
import { byGroup, CONVENTIONS, exampleFormula, exampleRows, resultNote, signature } from "./wording";

const POLICY = "default-src 'none'; style-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'";

function html(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/`([^`]+)`/g, "<code>$1</code>");
}

function page(title: string, body: string, version: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${html(title)} · Ratebook</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="help.css">
</head>
<body>
<header><a href="index.html">Ratebook functions</a></header>
<main>
<h1>${html(title)}</h1>
${body}
</main>
<footer>Catalog ${html(version)}</footer>
</body>
</html>
`;
}

function definitions(entries: readonly (readonly [string, string])[]): string {
  return `<dl>${entries.map(([term, text]) => `<dt>${term}</dt><dd>${html(text)}</dd>`).join("\n")}</dl>`;
}

function example(fn: WorksheetFunction, shown: WorksheetFunction["examples"][number]): string {
  const rows = exampleRows(shown).map((row) => `<tr>${row.map((cell) => `<td>${html(cell)}</td>`).join("")}</tr>`);
  return `<pre>${html(exampleFormula(fn, shown))}</pre>\n<table>${rows.join("")}</table>\n<p class="note">${html(shown.note)}</p>`;
}

const conventions = `<h2>In every function</h2>\n${definitions(CONVENTIONS)}`;

function functionPage(fn: WorksheetFunction, version: string): string {
  const parameters = fn.parameters.map(
    ({ name, optional, description }) =>
      [`<code>${name}</code>${optional ? " <small>optional</small>" : ""}`, description] as const,
  );
  const body = [
    `<p>${html(fn.summary)}</p>`,
    `<pre>${html(signature(fn))}</pre>`,
    parameters.length > 0 ? `<h2>Arguments</h2>\n${definitions(parameters)}` : "",
    `<h2>Result</h2>\n<p>${html([resultNote(fn), fn.notes ?? ""].join(" ").trim())}</p>`,
    "<h2>Examples</h2>",
    ...fn.examples.map((shown) => example(fn, shown)),
    conventions,
  ];
  return page(`${NAMESPACE}.${fn.id}`, body.join("\n"), version);
}

function indexPage(functions: readonly WorksheetFunction[], version: string): string {
  const link = (fn: WorksheetFunction): string => `<a href="../${helpPath(fn)}">${fn.id}</a>`;
  const groups = byGroup(functions).map(
    ([group, members]) => `<h2>${group}</h2>\n${definitions(members.map((fn) => [link(fn), fn.summary]))}`,
  );
  return page("Function reference", [...groups, conventions].join("\n"), version);
}

/** Each page by its path in the build. */
export function helpPages(functions: readonly WorksheetFunction[], version: string): Map<string, string> {
  return new Map([
    ["help/index.html", indexPage(functions, version)],
    ...functions.map((fn) => [helpPath(fn), functionPage(fn, version)] as const),
  ]);
}
