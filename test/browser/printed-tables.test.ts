// Tables as a real program sets them: Chromium prints each to PDF.
import { cellsOf, filled } from "../files/support";
import { useBrowser } from "../support/browser";

const { newPage } = useBrowser();

const ROWS = [
  ["End Office", "Rate Element Description", "Unit", "Miles", "Billed Quantity", "Unit Rate", "Amount Billed"],
  ["Intrastate Usage"],
  [
    "EXMPWVAADS0",
    "End Office Local Switching Premium Access Minutes Originating",
    "MOU",
    "",
    "128,177",
    "0.0022730",
    "$291.35",
  ],
  ["", "Common Trunk Port", "MOU", "", "128,177", "0.0015810", "$202.65"],
  [
    "",
    "Tandem Switched Transport Facility Per Minute Per Mile Band 0 to 8",
    "MOU",
    "8",
    "1,128,177",
    "0.0000020",
    "$18.05",
  ],
  ["EXMPWVABDS0", "8YY Data Base Query", "Each", "", "977", "0.0002000", "$0.20"],
  ["", "Entrance Facility DS1 Circuit 101/T1/EXMPWV", "Month", "12", "1", "176.00", "($176.00)"],
];
const BASE =
  "body { font: 9pt sans-serif } table { border-collapse: collapse; width: 100% } td:nth-child(n+4) { text-align: right }";
const WRAPPING = "td:nth-child(2) { width: 150px }";

test.each([
  ["figures centred beside wrapped text", WRAPPING],
  ["no more room between rows than between lines", `${WRAPPING} td { vertical-align: top; padding: 0 2px }`],
  ["columns that nearly touch", "table { width: auto } td, th { padding: 1px; white-space: nowrap; font-size: 7pt }"],
  [
    "justified cells",
    `${WRAPPING} body { font-family: serif } td { vertical-align: bottom; padding: 4px; text-align: justify }`,
  ],
  ["letter-spaced headings", "th { letter-spacing: 0.15em } td { padding: 3px; vertical-align: top }"],
  ["fixed type", `${WRAPPING} body { font: 8pt monospace } td { padding: 2px 3px; vertical-align: top }`],
])("with %s", async (_, style) => {
  const page = await newPage();
  const html = ROWS.map((row, index) => {
    const tag = index === 0 ? "<th>" : row.length === 1 ? "<td colspan=7>" : "<td>";
    return `<tr>${tag}${row.join(tag)}`;
  });
  await page.setContent(`<style>${BASE} ${style}</style><table border=1>${html.join("")}</table>`);
  expect(await cellsOf(page.pdf({ margin: { top: 30, left: 30, right: 30 } }))).toEqual(filled(ROWS));
});
