// pdf.js alone, as it ships: takes each page's text with its places, and prints how many characters that was.
import { readFileSync } from "node:fs";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";

const data = new Uint8Array(readFileSync(process.argv[2]));
const document = await getDocument({ data, useSystemFonts: true, verbosity: 0 }).promise;
let characters = 0;
for (let number = 1; number <= document.numPages; number++) {
  const page = await document.getPage(number);
  for (const { str } of (await page.getTextContent()).items) characters += str.length;
  page.cleanup();
}
console.log(characters);
