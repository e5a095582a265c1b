// `ratebook check` on long invented PDF bills, beside the time that it takes only to extract their text.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { printedPdf, tablePdf } from "../test/support/pdf";
import { seededRandom } from "./random";
import { count, type Figure, timesAsLong, within } from "./report";
import { race, runCommand } from "./timing";

const RUNS = 3;
const PAGES = 500;
const OFFICES_ON_PAGE = 6;
/** Teliax's West Virginia rates, in units of $0.0000001. */
const ELEMENTS = [
  ["Local Switching - Originating", 22_730],
  ["Common Trunk Port - Originating", 15_810],
  ["Tandem Switching - Originating", 16_840],
  ["Tandem Switching - Originating 8YY", 10_000],
] as const;

const dollars = (cents: number) => (cents / 100).toLocaleString("en-US", { minimumFractionDigits: 2 });

/** Each page has its head, then offices with their lines and totals. One line in twenty has a wrong rate. */
function billPages(pages: number): string[][][] {
  const random = seededRandom();
  let total = 0;
  const office = (index: number): string[][] => {
    const name = `X${[676, 26, 1].map((place) => String.fromCharCode(65 + (Math.floor(index / place) % 26))).join("")}WVAADS0`;
    const before = total;
    const lines = ELEMENTS.map(([element, filed]) => {
      const [minutes, rate] = [1_000 + random(900_000), random(20) === 0 ? filed * 2 : filed];
      const cents = Math.round((minutes * rate) / 100_000);
      total += cents;
      return [element, count(minutes), (rate / 1e7).toFixed(7), dollars(cents)];
    });
    return [
      [`End Office: ${name}`],
      ["Intrastate Usage"],
      ...lines,
      [`Total for ${name}`, "", "", dollars(total - before)],
    ];
  };
  const bill = Array.from({ length: pages }, (_, page) => [
    ["Teliax, Inc."],
    ["Invoice Number: EX24-0500"],
    ["Invoice Date: 04/05/2024"],
    ["Usage Period: 03/01/2024 - 03/31/2024"],
    ["Description", "Quantity", "Rate", "Amount"],
    ...Array.from({ length: OFFICES_ON_PAGE }, (_, place) => office(page * OFFICES_ON_PAGE + place)).flat(),
  ]);
  bill.at(-1).push(["Total Current Charges", "", "", dollars(total)]);
  return bill;
}

const asLine = ([label, ...figures]: string[]) => label.padEnd(44) + figures.map((each) => each.padStart(16)).join("");
const STYLES = {
  typeset: tablePdf,
  "fixed-type": (pages: string[][][]) => printedPdf(pages.map((rows) => rows.map(asLine).join("\n")).join("\f")),
};

export async function* pdfFigures(folder: string): AsyncGenerator<Figure> {
  if (spawnSync("pdftotext", ["-v"]).error) throw new Error("The baseline needs Poppler's pdftotext on the PATH.");
  const output = join(folder, "pdf.json");
  for (const [style, write] of Object.entries(STYLES)) {
    const pathOf = (pages: number) => join(folder, `${style}-${pages}.pdf`);
    for (const pages of [PAGES, PAGES / 10]) writeFileSync(pathOf(pages), await write(billPages(pages)));
    let peak = 0;
    const ours = (pages: number) => () => (peak = Math.max(peak, runCommand(["check", pathOf(pages)], output)));
    const alone = () => execFileSync(process.execPath, [join(__dirname, "pdf-peer.mjs"), pathOf(PAGES)]);
    const poppler = () => execFileSync("pdftotext", ["-layout", pathOf(PAGES), join(folder, "pdf.txt")]);

    runCommand(["check", pathOf(PAGES), "--json"], output);
    const { lines } = JSON.parse(readFileSync(output, "utf8"));
    const priced = lines.filter(({ verdict }) => verdict === "ok" || verdict === "overbilled").length;
    const charges = PAGES * OFFICES_ON_PAGE * ELEMENTS.length;
    if (priced !== charges) throw new Error(`Ratebook priced ${priced} lines, and the ${style} bill has ${charges}.`);

    const [whole, tenth, peer, native] = await race(RUNS, ours(PAGES), ours(PAGES / 10), alone, poppler);
    yield timesAsLong(`\`ratebook check\`, a ${style} PDF of ${PAGES} pages`, whole, "pdf.js, text only", peer, 1.5);
    yield timesAsLong("The same", whole, "pdftotext, text only", native);
    yield timesAsLong("The same", whole, "a tenth of the pages", tenth, 12);
    yield within("The same, peak memory", peak, 500, "MB");
  }
}
