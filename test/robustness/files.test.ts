import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { readFiles } from "../../src/files/read";
import { writeXlsx } from "../../src/files/write";
import { tarOf, zipOf } from "../files/archives";
import { filled, sourceOf, TABLE } from "../files/support";
import { drawnPdf, tablePdf } from "../support/pdf";

const CSV = TABLE.map((row) => row.join(";")).join("\n");
const edits = fc.array(fc.tuple(fc.double({ min: 0, max: 1, noNaN: true }), fc.nat(2 ** 20), fc.nat(255)), {
  maxLength: 3,
});

/** Reads a file with some bytes changed, beside a sound one. Gives what was read of it, or undefined for a refusal. */
async function readDamaged(original: Uint8Array, changes: [number, number, number][]) {
  let bytes = Uint8Array.from(original);
  // Without its first bytes it would be another kind of file.
  for (const [, at, byte] of changes) bytes[8 + (at % (bytes.length - 8))] = byte;
  if (changes.length === 3) bytes = bytes.subarray(0, 8 + Math.floor(bytes.length * changes[0][0]));
  const { files, failures } = await readFiles([sourceOf("damaged", bytes), sourceOf("sound", CSV)]);
  expect(files.pop()?.name).toBe("sound");
  expect(files.length + failures.length).toBeGreaterThan(0);
  for (const { message } of failures) expect(message).toMatch(/damaged.*\.$/s);
  return failures.length === 0 ? files[0] : undefined;
}

test.each([
  ["zip", () => zipOf({ "a.csv": CSV })],
  ["stored zip", () => zipOf({ "a.csv": CSV }, { level: 0 })],
  ["gzip", () => gzipSync(CSV)],
  ["gzipped tar", () => gzipSync(tarOf({ "a.csv": CSV }))],
  ["xlsx", () => writeXlsx([{ name: "Usage", rows: TABLE }])],
  ["PDF", () => tablePdf([TABLE])],
])("a damaged %s is refused, names the damage, or gives no changed cell", async (format, make) => {
  const original = await make();
  const counts = { whole: 0, refused: 0 };
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const file = await readDamaged(original, changes);
      if (!file || file.unreadPages.length > 0) return void counts.refused++;
      counts.whole++;
      const rows = filled(file.sheets[0].rows);
      // A PDF's page size has no checksum, and a smaller page shows less in any reader.
      if (format === "PDF") expect(rows.flat().filter((cell) => !CSV.includes(String(cell)))).toEqual([]);
      else expect(rows).toEqual(filled(TABLE));
    }),
    { numRuns: 150 },
  );
  expect(Math.min(counts.whole, counts.refused)).toBeGreaterThan(10);
});

const letters = (text: string) => [...text.replace(/[^a-z\d]/gi, "")].sort().join("");

test("printed text of any shape loses no letter or digit", () => {
  const pieces = [
    "Port",
    "7",
    "1,000",
    ".50",
    "$",
    "CR",
    "APR",
    "-----",
    "....",
    ".",
    "|",
    "(",
    ")",
    " ",
    " ",
    "   ",
    "\t",
    "\n",
    "\f",
  ];
  return fc.assert(
    fc.asyncProperty(fc.string({ unit: fc.constantFrom(...pieces), size: "medium" }), async (text) => {
      const whole = `${"Port     1.00\n".repeat(100)}${text}`;
      const { files } = await readFiles([sourceOf("a.txt", whole)]);
      expect(files[0].format).toBe("printed");
      expect(letters(files[0].sheets.map(({ rows }) => rows).join())).toBe(letters(whole));
    }),
    { numRuns: 200 },
  );
});

test("words strewn over a PDF's page, in any size and direction, are all kept", () => {
  const place = fc.record({
    x: fc.integer({ min: 200, max: 400 }),
    y: fc.integer({ min: 300, max: 380 }),
    size: fc.constantFrom(5, 9, 9, 9, 12, 40),
    slant: fc.constantFrom(0, 0, 0, 0, 90, 180, 30),
  });
  return fc.assert(
    fc.asyncProperty(fc.array(place, { minLength: 1, maxLength: 26, size: "max" }), async (places) => {
      // Each has a mark of its own, since the same text twice in one place is imitation bold.
      const marks = places.map((_, index) => String.fromCharCode(65 + index));
      const page = places.map((each, index) => ({ ...each, text: marks[index].repeat(3) }));
      const { files } = await readFiles([sourceOf("a.pdf", await drawnPdf([page]))]);
      const [{ rows, layout }] = files[0].sheets;
      expect(letters([rows, layout.stamps].join())).toBe(letters(marks.join("").repeat(3)));
    }),
    { numRuns: 60 },
  );
});
