import { strToU8, zipSync } from "fflate";

export interface RawWorkbook {
  /** Each sheet's name, and the XML inside its sheetData. A name that ends in "(hidden)" is hidden. */
  sheets: Record<string, string>;
  /** Style n + 1 has format n: a built-in number or a format code. */
  formats?: (number | string)[];
  strings?: string[];
  settings?: string;
}

/** An xlsx from its raw parts, to hold what writers of every kind produce. */
export function rawXlsx({ sheets, formats = [], strings = [], settings = "" }: RawWorkbook) {
  const names = Object.keys(sheets);
  const idOf = (format: number | string, index: number) => (typeof format === "number" ? format : 164 + index);
  const codes = formats.map((format, index) => `<numFmt numFmtId="${164 + index}" formatCode="${format}"/>`);
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`);
  const tabs = names.map(
    (name, index) => `<sheet name="${name}" r:id="s${index}"${name.endsWith("(hidden)") ? ' state="hidden"' : ""}/>`,
  );
  const links = names.map((_, index) => `<Relationship Id="s${index}" Type="x/worksheet" Target="s${index}.xml"/>`);
  const parts = {
    "xl/workbook.xml": `<workbook>${settings}<sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs><xf/>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((inner) => `<si>${inner}</si>`).join("")}</sst>`,
    ...Object.fromEntries(
      names.map((name, index) => [`xl/s${index}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
