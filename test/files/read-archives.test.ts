import { gzipSync } from "node:zlib";
import { sheetsAsRead } from "../../src/files/as-read";
import { readFiles, readSheets, streamFiles } from "../../src/files/read";
import { writeXlsx } from "../../src/files/write";
import { tablePdf } from "../support/pdf";
import { tarOf, zipOf } from "./archives";
import { failureOf, fileOf, sourceOf, streamedSheets, TABLE } from "./support";

const CSV = "Element,Amount\nPort,12.50\n";
const ROWS = [
  ["Element", "Amount"],
  ["Port", "12.50"],
];
const PNG = Buffer.from("89504e470d0a1a0a", "hex");
const read = (files: Record<string, string | Uint8Array>, monitor?) =>
  readFiles(
    Object.entries(files).map(([name, content]) => sourceOf(name, content)),
    {},
    monitor,
  );
const failuresOf = ({ failures }) => failures.map(({ message }) => message);

test("every format is read from archives inside archives, under its full name", async () => {
  const [pdf, xlsx] = [await tablePdf([TABLE]), await writeXlsx([{ name: "Usage", rows: ROWS }])];
  const inner = { "b.pdf": pdf, "c.xlsx": xlsx };
  const month = zipOf({
    "April/A.csv": CSV,
    "in.zip": zipOf(inner),
    "d.pdf.gz": gzipSync(pdf),
    "e.tgz": gzipSync(tarOf({ ...inner, "f.csv": CSV })),
  });
  const progress = [];
  const { files, failures, skipped } = await read(
    { "m.zip": month, "g.gz": gzipSync(CSV) },
    { onProgress: (done) => progress.push(done) },
  );
  expect([failures, skipped]).toEqual([[], []]);
  expect(files.map(({ name, format, sheets }) => [name, format, sheets[0].rows])).toEqual([
    ["m.zip/April/A.csv", "delimited", ROWS],
    ["m.zip/in.zip/b.pdf", "pdf", TABLE],
    ["m.zip/in.zip/c.xlsx", "xlsx", ROWS],
    ["m.zip/d.pdf.gz", "pdf", TABLE],
    ["m.zip/e.tgz/b.pdf", "pdf", TABLE],
    ["m.zip/e.tgz/c.xlsx", "xlsx", ROWS],
    ["m.zip/e.tgz/f.csv", "delimited", ROWS],
    ["g.gz", "delimited", ROWS],
  ]);
  expect(progress).toEqual(progress.toSorted((one, other) => one - other));
  expect(progress.at(-1)).toBeCloseTo(1);
});

test("junk is named, and is no failure", async () => {
  const junk = { "__MACOSX/._a.csv": "\0\x05", ".DS_Store": "\0", "README.txt": "Your bills.", "logo.png": PNG };
  const { files, failures, skipped } = await read({
    "m.zip": zipOf({ ...junk, "a.csv": CSV, "readme of charges.csv": CSV }),
  });
  expect([files.length, failures]).toEqual([2, []]);
  expect(skipped).toEqual(
    Object.keys(junk).map((path) => ({
      file: `m.zip/${path}`,
      message: expect.stringContaining(`${path} was left out`),
    })),
  );
  expect((await failureOf(zipOf(junk))).message).toMatch(/holds no PDF, CSV/);
});

test("a bad file, in an archive or beside one, stops no other", async () => {
  const month = zipOf({ "a.pdf": "%PDF-1.7\n", "b.zip": zipOf({ x: CSV }).subarray(0, 50), "c.csv": "", "d.csv": CSV });
  const found = await read({ "cut.gz": gzipSync(CSV).subarray(0, 30), "m.zip": month, "scan.png": PNG, "e.csv": CSV });
  expect(found.files.map(({ name }) => name)).toEqual(["m.zip/d.csv", "e.csv"]);
  expect(failuresOf(found)).toEqual(
    [
      /^cut.gz is damaged/,
      /^m.zip\/a.pdf is a PDF that is damaged/,
      /^m.zip\/b.zip is damaged/,
      /^m.zip\/c.csv is empty/,
      /^scan.png is a picture/,
    ].map((message) => expect.stringMatching(message)),
  );
});

test.each([
  ["zip", zipOf({ "a.csv": CSV }, { level: 0 })],
  ["gzip", gzipSync(CSV, { level: 0 })],
])("one changed digit in a %s is caught by its checksum", async (_, archive) => {
  archive.write("9", archive.indexOf("12.50"));
  expect((await failureOf(archive)).message).toMatch(/is damaged/);
});

test("gzips that were joined read as one", async () => {
  const parts = [CSV + "Port,1.00\n".repeat(20_000), "Query,2.00\n".repeat(20_000), "Total,3.00\n"];
  const [{ rows }] = (await fileOf(Buffer.concat(parts.map((part) => gzipSync(part))))).sheets;
  expect([rows.length, rows.at(-1)]).toEqual([40_003, ["Total", "3.00"]]);
});

test.each([
  ["a password", 8, 1, /with a password.*Extract/],
  ["another packing", 10, 12, /other than Deflate.*Extract/],
])("an entry with %s says what to do", async (_, field, value, message) => {
  const zip = zipOf({ "a.csv": CSV });
  zip.writeUInt16LE(value, zip.indexOf("PK\x01\x02") + field);
  expect((await failureOf(zip)).message).toMatch(message);
});

describe("limits", () => {
  const nested = (depth: number) => (depth === 0 ? CSV : zipOf({ z: nested(depth - 1) }));

  test("archives nest four deep", async () => {
    expect((await fileOf(nested(4))).sheets[0].rows).toEqual(ROWS);
    expect((await failureOf(nested(5))).message).toMatch(/is an archive inside 4 others/);
  });

  test("entries are counted before any is read", async () => {
    const files = Object.fromEntries(Array.from({ length: 5_001 }, (_, index) => [`${index}.csv`, "a"]));
    expect((await failureOf(zipOf(files, { level: 0 }))).message).toMatch(/^bill has more than 5,000 files/);
  });

  test("so are the sizes that they state, together", async () => {
    const zip = zipOf({ "a.csv": CSV, "b.csv": CSV });
    for (const at of [zip.indexOf("PK\x01\x02"), zip.lastIndexOf("PK\x01\x02")])
      zip.writeUInt32LE(300 * 2 ** 20, at + 24);
    expect((await failureOf(zip)).message).toMatch(/^bill unpacks to more than 500 MB/);
  });

  test("an entry that is larger than it states is damaged", async () => {
    const zip = zipOf({ "a.csv": CSV.repeat(1_000) });
    zip.writeUInt32LE(CSV.length, zip.indexOf("PK\x01\x02") + 24);
    expect((await failureOf(zip)).message).toMatch(/is damaged/);
  });
});

describe("streaming", () => {
  const records = Array.from({ length: 60_000 }, (_, index) => `${index},${index * 7919}`).join("\n");

  test("each file of each archive comes in batches, as often as it is asked for", async () => {
    const archives = [
      zipOf({ "a.csv": records, "logo.png": PNG, "b.pdf": "%PDF-1.7\n" }),
      gzipSync(tarOf({ "c.csv": records })),
    ];
    const seen = [];
    for await (const found of streamFiles(archives.map((archive, index) => sourceOf(`${index}`, archive)))) {
      if (!("sheets" in found)) seen.push(Object.keys(found)[0]);
      else {
        for (let pass = 0; pass < 2; pass++) {
          const batches = [];
          for await (const rows of found.sheets[0].batches()) batches.push(rows.join("\n"));
          expect([batches.length > 5, batches.join("\n") === records]).toEqual([true, true]);
        }
        seen.push(found.name);
      }
    }
    expect(seen).toEqual(["0/a.csv", "skipped", "failure", "1/c.csv"]);
  });

  test("blocks hold whole lines, and split into the same rows", async () => {
    const [sheet] = await streamedSheets(sourceOf("a.gz", gzipSync(records)));
    const [texts, rows] = [[], []];
    for await (const block of sheet.blocks()) {
      texts.push(Buffer.from(block.bytes).toString());
      rows.push(block.rows().join("\n"));
    }
    expect([texts.length > 1, texts.join("") === records, rows.join("\n") === records]).toEqual([true, true, true]);
  });
});

test("where one file is needed, an archive may hold one", async () => {
  expect(await readSheets(sourceOf("a.zip", zipOf({ "a.csv": CSV, "logo.png": PNG })))).toMatchObject([{ rows: ROWS }]);
  await expect(readSheets(sourceOf("a.zip", zipOf({ a: CSV, b: CSV })))).rejects.toThrow("an archive of 2 files");
});

test("what was read becomes sheets with names of their own, and a scanned page says so", async () => {
  const { files } = await read({ "a/bill.csv": CSV, "b/bill.csv": CSV, "c.pdf": await tablePdf([TABLE, "scan"]) });
  expect(sheetsAsRead(files, ["Bill"]).map(({ name, rows }) => [name, rows])).toEqual([
    ["bill (2)", ROWS],
    ["bill (3)", ROWS],
    ["c Page 1", TABLE],
    ["c Page 2", [[expect.stringMatching(/Page 2 of c.pdf is a scan/)]]],
  ]);
});
