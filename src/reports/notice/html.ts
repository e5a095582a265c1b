import { type Block, blanksOf, type Notice, type Phrase, type Schedule } from "./document";
import { NOTICE_STYLE } from "./style";

/** Markup that is safe already. Any other value in a template is escaped. */
class Markup {
  constructor(readonly text: string) {}
}

type Part = string | number | Markup | false | readonly Markup[];

function toText(part: Part | undefined): string {
  if (typeof part === "string") return part.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  if (typeof part === "number") return String(part);
  if (!part) return "";
  return part instanceof Markup ? part.text : part.map(({ text }) => text).join("");
}

function tags(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.map((text, at) => text + toText(parts[at])).join(""));
}

/** In a saved page, the user can type over a blank before printing. */
function phrase(text: Phrase): Markup {
  return typeof text === "string" ? tags`${text}` : tags`<mark contenteditable="true">[${text.blank}]</mark>`;
}

function schedule({ columns, items, total }: Schedule): Markup {
  const kindOf = (at: number): Part => (columns[at]?.isFigure ? tags` class="figure"` : false);
  const head = columns.map(({ header, width }, at) => tags`<th${kindOf(at)} style="width:${width}%">${header}</th>`);
  const cell = (text: string, at: number): Markup =>
    tags`<td${kindOf(at)}${at > 0 && text !== "" && tags` data-label="${columns[at]?.header ?? ""}"`}>${text}</td>`;
  const body = items.map(
    ({ cells, reason }) =>
      tags`<tbody><tr>${cells.map(cell)}</tr><tr><td class="reason" colspan="${columns.length}">${reason}</td></tr></tbody>\n`,
  );
  return tags`<table class="schedule"><thead><tr>${head}</tr></thead>
${body}<tbody class="total"><tr><td colspan="${columns.length - 1}">Total</td><td class="figure">${total}</td></tr></tbody></table>`;
}

function blockMarkup(block: Block): Markup {
  switch (block.kind) {
    case "title":
      return tags`<h1>${block.text}</h1>`;
    case "heading":
      return tags`<h2>${block.text}</h2>`;
    case "footnote":
      return tags`<footer>${block.text}</footer>`;
    case "paragraph":
      return tags`<p>${block.lines.map((line, at) => tags`${at > 0 && tags`<br>`}${phrase(line)}`)}</p>`;
    case "facts": {
      const rows = block.facts.map(
        ([label, value]) => tags`<tr><th scope="row">${label}</th><td>${phrase(value)}</td></tr>`,
      );
      return tags`<table class="facts">${rows}</table>`;
    }
    case "list":
      return tags`<ul>${block.items.map((item) => tags`<li>${item}</li>`)}</ul>`;
    case "schedule":
      return schedule(block);
  }
}

function adviceOn(notices: readonly Notice[]): string {
  const hasBlanks = notices.some((notice) => blanksOf(notice).length > 0);
  return [
    hasBlanks && "Type over the marked blanks, then print this page or save it as a PDF.",
    notices.length > 1 && `There are ${notices.length} notices here. Send each carrier only its own.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * A page that needs no other file and runs no script. Each notice prints as a letter of its own. A preview leaves out
 * the advice and cannot be typed in, since what is typed there would not be saved.
 */
export function noticeHtml(notices: readonly Notice[], { isPreview = false } = {}): string {
  const advice = isPreview ? "" : adviceOn(notices);
  const articles = notices.map(
    ({ blocks }) => tags`<article>\n${blocks.map((each) => tags`${blockMarkup(each)}\n`)}</article>\n`,
  );
  const page = tags`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${(notices.length === 1 && notices[0]?.fileName) || "Notices of dispute"}</title>
<style>${new Markup(NOTICE_STYLE)}</style>
</head>
<body>
<main>
${advice !== "" && tags`<p class="advice">${advice}</p>\n`}${notices.length > 0 ? articles : tags`<p>The check found nothing to claim.</p>\n`}</main>
</body>
</html>
`.text;
  return isPreview ? page.replaceAll('<mark contenteditable="true">', "<mark>") : page;
}
