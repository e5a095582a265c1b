export const XML_START = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SPREADSHEET_XMLNS = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Markup, what XML cannot hold, and text that looks like Excel's own escape for that. */
const UNSAFE = /[&<>"\p{Cs}\uFFFE\uFFFF]|(?![\t\n])\p{Cc}|_(?=x[\dA-Fa-f]{4}_)/gu;
const SURELY_SAFE = /^[ !#-%'-;=?-^`-~§×]*$/;

/** Any text, as the content or an attribute of an element. */
export function escapeXml(text: string): string {
  if (SURELY_SAFE.test(text)) return text;
  return text.replace(
    UNSAFE,
    (found) => ENTITIES[found] ?? `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}
