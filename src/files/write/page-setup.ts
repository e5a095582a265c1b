import type { OutputSheet, Rows } from "./sheet";

export const USUAL_WIDTH = 9;
/** The characters that fit across a letter page at full size, inside half-inch margins. */
const [UPRIGHT, SIDEWAYS] = [100, 135];
/** Eleven-point type is seven points at this scale. A wider sheet runs on to further pages. */
const SMALLEST_SCALE = 0.65;

/** How the sheet prints: as few pages across as leave it legible, with its name and the page number at the foot. */
export function pageSetupXml({ columnWidths = [] }: OutputSheet<Rows>, columns: number): string {
  const widths = Array.from({ length: columns }, (_, at) => columnWidths[at] ?? USUAL_WIDTH);
  let [pagesAcross, used] = [1, 0];
  for (const width of widths) {
    const fits = used === 0 || used + width <= SIDEWAYS / SMALLEST_SCALE;
    [pagesAcross, used] = fits ? [pagesAcross, used + width] : [pagesAcross + 1, width];
  }
  const orientation = pagesAcross === 1 && used <= UPRIGHT ? "portrait" : "landscape";
  return [
    '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>',
    `<pageSetup orientation="${orientation}" fitToWidth="${pagesAcross}" fitToHeight="0" pageOrder="overThenDown"/>`,
    "<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>",
  ].join("");
}

/** The frozen rows head every printed page. */
export function printTitlesXml(sheets: readonly OutputSheet<Rows>[], escapedNames: readonly string[]): string {
  const titles = sheets.flatMap(({ frozenRows }, at) => {
    const rows = `'${escapedNames[at]?.replaceAll("'", "''") ?? ""}'!$1:$${frozenRows ?? 0}`;
    return frozenRows ? `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">${rows}</definedName>` : [];
  });
  return titles.length > 0 ? `<definedNames>${titles.join("")}</definedNames>` : "";
}
