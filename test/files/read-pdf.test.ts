import { constants, deflateSync, inflateSync } from "node:zlib";
import { PDFDocument, PDFName } from "@cantoo/pdf-lib";
import { readFiles, readSheets } from "../../src/files/read";
import { type Drawn, drawnPdf, tablePdf, type TableOptions } from "../support/pdf";
import { cellsOf, failureOf, fileOf, filled, sourceOf, TABLE } from "./support";

const rowsOf = async (pdf) => (await fileOf(pdf)).sheets[0].rows.map((row) => row.join("|"));
const line = (y: number, label: string, figure?: string, x = 30): Drawn[] => [
  { text: label, x, y },
  ...(figure ? [{ text: figure, x: 300, y, align: "right" as const }] : []),
];

describe("a table keeps its rows and columns", () => {
  test.each<[string, TableOptions]>([
    ["in Helvetica", {}],
    ["in Times", { font: "TimesRoman" }],
    ["in Courier", { font: "Courier" }],
    ["with columns half an em apart", { gutter: 4.5 }],
    ["turned a quarter", { rotate: 90 }],
    ["upside down", { rotate: 180 }],
    ["sideways on a page that does not say so", { rotate: 270, unmarked: true }],
    ["struck twice", { overprint: true }],
    ["drawn glyph by glyph", { glyphByGlyph: true }],
    ["drawn glyph by glyph from its end", { glyphByGlyph: true, backwards: true }],
    ["with each glyph struck twice", { glyphByGlyph: true, overprint: true }],
    ["with each glyph struck twice, in Courier", { glyphByGlyph: true, overprint: true, font: "Courier" }],
    ["under a watermark", { watermark: "DUPLICATE COPY" }],
  ])("%s", async (_, options) => {
    const [{ rows, layout }] = (await fileOf(tablePdf([TABLE], options))).sheets;
    expect(rows).toEqual(TABLE);
    expect(layout.stamps).toEqual(options.watermark ? [options.watermark] : []);
    expect([layout.width, layout.height, layout.rotation]).toEqual([612, 792, options.rotate ?? 0]);
    // The table starts 30 points in, on a baseline 40 points down.
    expect(layout.rows[0].cells[0].left).toBeCloseTo(30, 1);
    expect([layout.rows[0].top < 35, layout.rows[0].bottom > 40]).toEqual([true, true]);
  });
});

describe("wrapped cells", () => {
  const table = [
    ["Office", "Description", "Rate", "Amount"],
    ["Intrastate"],
    ["Boise", "Tandem Switched Transport\nFacility Originating", "0.01", "1.00"],
    ["Boise", "Local Switching", "0.02", "2.00"],
    ["Twin Falls Main\nTandem", "Common Trunk Port Per Day\nOriginating Minutes Of Use\nZone North", "0.03", "3.00"],
    ["Nampa", "Query", "0.04", "4.00"],
  ];

  test.each(["top", "bottom"] as const)("join their row where its figures stand at the %s", async (verticalAlign) => {
    const whole = table.map((row) => row.map((cell) => cell.replaceAll("\n", " ")));
    expect(await cellsOf(tablePdf([table], { verticalAlign }))).toEqual(whole);
  });

  test("join their row where its figures are centred", async () => {
    const rows = table.map((row) => (row.length > 1 ? row.slice(1) : row));
    const whole = rows.map((row) => row.map((cell) => cell.replaceAll("\n", " ")));
    expect(await cellsOf(tablePdf([rows], { verticalAlign: "middle" }))).toEqual(whole);
  });

  test("a heading close over a line stays a row of its own", async () => {
    const page = [40, 80].flatMap((y) => [
      ...line(y, "Interstate"),
      ...line(y + 11, "Tandem switched transport", "1.00"),
    ]);
    expect((await cellsOf(drawnPdf([page]))).map(([label]) => label)).toEqual([
      "Interstate",
      "Tandem switched transport",
      "Interstate",
      "Tandem switched transport",
    ]);
  });

  test("an item of an outline does not carry on the one above", async () => {
    const page = [
      ...line(40, "3. Data Base Access Service Queries, charged as they are made"),
      ...line(51, "a. Basic", ".0002", 42),
    ];
    expect(await cellsOf(drawnPdf([page]))).toHaveLength(2);
  });

  test("an address beside the totals, on baselines between theirs, joins none of them", async () => {
    const address = ["Example Company", "Main Street", "Boise", "Idaho"].flatMap((text, at) =>
      line(40 + 12 * at, text),
    );
    const totals = ["Usage", "Taxes", "Due"].flatMap((text, at) => line(46 + 12 * at, text, `${at}.00`, 200));
    expect(await cellsOf(drawnPdf([[...address, ...totals]]))).toHaveLength(7);
  });
});

test("a footnote's raised number is no digit of the rate", async () => {
  const page = [...line(40, "Local switching", "0.0014"), { text: "2", x: 300, y: 36.5, size: 6 }];
  expect(await rowsOf(drawnPdf([page]))).toEqual(["Local switching|0.0014 (2)"]);
});

test("a dollar sign at the left of its cell joins its figure", async () => {
  const page = [...line(40, "Port", "1,200.00"), { text: "$", x: 220, y: 40 }];
  expect(await rowsOf(drawnPdf([page]))).toEqual(["Port|$1,200.00"]);
});

test("a level watermark across the table is set aside, and a large title is not", async () => {
  const table = [100, 112, 124, 136].flatMap((y) => line(y, "Local switching", "1.00"));
  const large = [
    { text: "INVOICE", x: 30, y: 60, size: 30 },
    { text: "PAST DUE", x: 40, y: 124, size: 50 },
  ];
  const [{ rows, layout }] = (await fileOf(drawnPdf([[...large, ...table]]))).sheets;
  expect(filled(rows)).toEqual([["INVOICE"], ...Array(4).fill(["Local switching", "1.00"])]);
  expect(layout.stamps).toEqual(["PAST DUE"]);
});

test("text up the margin follows the table, and breaks none of its rows", async () => {
  const table = [100, 112, 124].flatMap((y) => line(y, "Local switching", "1.00"));
  const rows = await rowsOf(drawnPdf([[{ text: "Invoice 17", x: 15, y: 124, slant: 90 }, ...table]]));
  expect(rows).toEqual([...Array(3).fill("Local switching|1.00"), "Invoice 17"]);
});

test("what was typed into a form is read where it stands", async () => {
  const document = await PDFDocument.load(await drawnPdf([line(40, "Amount due")]));
  const field = document.getForm().createTextField("due");
  field.setText("12.50");
  field.addToPage(document.getPage(0), { x: 200, y: 748, width: 80, height: 14 });
  expect(await rowsOf(document.save())).toEqual(["Amount due|12.50"]);
});

describe("a locked PDF", () => {
  const locked = tablePdf([TABLE], { password: "sesame" });

  test("asks for its password, and says when one does not fit", async () => {
    expect(await failureOf(locked)).toMatchObject({
      needsPassword: true,
      message: expect.stringMatching(/bill is locked.*Give/),
    });
    const wrong = await failureOf(locked, { password: "barley" });
    expect(wrong).toMatchObject({ needsPassword: true, message: expect.stringMatching(/does not open it/) });
  });

  test("opens with the password that fits", async () => {
    const file = await fileOf(locked, { password: ["barley", "sesame"] });
    expect([file.sheets[0].rows, file.password]).toEqual([TABLE, "sesame"]);
  });
});

describe("pages that cannot be read", () => {
  test("a scan among others is named, with or without a fax line; a blank page and a letterhead are not", async () => {
    const text = line(40, "Total", "12.50");
    const file = await fileOf(drawnPdf([text, "scan", [], { scan: line(20, "Fax from Example 3/5") }, { scan: text }]));
    expect(file.sheets.map(({ page }) => page)).toEqual([1, 2, 3, 4, 5]);
    expect(file.unreadPages).toEqual(
      [2, 4].map((page) => ({ page, message: expect.stringContaining(`Page ${page} of bill is a scan`) })),
    );
  });

  test("a page whose letters are drawn as outlines is named", async () => {
    const document = await PDFDocument.load(await drawnPdf([line(40, "Total", "12.50"), []]));
    for (let x = 30; x < 300; x += 6) document.getPage(1).drawSvgPath("M0 0L2 -6L4 0", { x, y: 700, borderWidth: 1 });
    expect((await fileOf(document.save())).unreadPages.map(({ page }) => page)).toEqual([2]);
  });

  test("a page with a damaged stream is named, and the others are read", async () => {
    const bytes = Buffer.from(await tablePdf([TABLE, TABLE]));
    bytes.write("garbage!", bytes.indexOf("stream\n") + 7);
    const file = await fileOf(bytes);
    expect(file.unreadPages).toEqual([{ page: 1, message: expect.stringContaining("Page 1 of bill is damaged") }]);
    expect(file.sheets[1].rows).toEqual(TABLE);
  });

  describe("a page's packed stream", () => {
    const packed = deflateSync("BT /F 9 Tf 30 700 Td (12.50) Tj ET", { level: 0 });
    const pdfWith = async (stream: Uint8Array) => {
      const document = await PDFDocument.load(await drawnPdf([line(40, "Total"), []]));
      const [{ context }, { node }] = [document, document.getPage(1)];
      node.setFontDictionary(PDFName.of("F"), context.obj({ Type: "Font", Subtype: "Type1", BaseFont: "Courier" }));
      node.set(
        PDFName.of("Contents"),
        context.register(context.stream(new Uint8Array(stream), { Filter: "FlateDecode" })),
      );
      return fileOf(document.save());
    };

    test.each([
      ["a line end after it", Buffer.concat([packed, Buffer.from("\r\n")])],
      ["no checksum", packed.subarray(0, -4)],
      ["no last block", deflateSync(inflateSync(packed), { finishFlush: constants.Z_SYNC_FLUSH })],
    ])("is read with %s", async (_, stream) => {
      expect(await pdfWith(stream)).toMatchObject({ sheets: [{}, { rows: [["12.50"]] }], unreadPages: [] });
    });

    test.each([
      ["one digit changed", () => Buffer.from(packed.toString("latin1").replace("12.50", "92.50"), "latin1")],
      ["more than 100 MB in it", () => deflateSync(Buffer.alloc(101 * 2 ** 20, " "), { level: 1 })],
    ])("is damaged with %s", async (_, make) => {
      expect((await pdfWith(make())).unreadPages).toEqual([
        { page: 2, message: expect.stringContaining("is damaged") },
      ]);
    });
  });

  test("packed objects that fail their checksum damage the page that needs them", async () => {
    const bytes = Buffer.from(await tablePdf([TABLE]));
    bytes[bytes.indexOf("\nendstream", bytes.indexOf("/ObjStm")) - 1] ^= 1;
    expect((await fileOf(bytes)).unreadPages).toEqual([{ page: 1, message: expect.stringContaining("is damaged") }]);
  });

  test("a reader with nowhere to name a scanned page refuses the file", async () => {
    const source = sourceOf("rates.pdf", await tablePdf([TABLE, "scan"]));
    await expect(readSheets(source)).rejects.toThrow("Page 2 of rates.pdf is a scan");
  });

  test.each([
    ["a scan", () => drawnPdf(["scan", "scan"]), /^bill is a scan.*Ask the sender/],
    ["blank pages", () => drawnPdf([[]]), /only blank pages/],
    ["a file cut short", async () => (await tablePdf([TABLE])).slice(0, 400), /^bill is a PDF that is damaged/],
    ["too many pages", () => drawnPdf(Array(10_001).fill([])), /more than 10,000 pages/],
  ])("%s is refused", async (_, make, message) => {
    expect(await failureOf(make())).toMatchObject({ message: expect.stringMatching(message), needsPassword: false });
  });
});

test("lines before the PDF's mark do not hide it", async () => {
  const pdf = Buffer.concat([Buffer.from("Content-Type: application/pdf\r\n\r\n"), await tablePdf([TABLE])]);
  expect((await fileOf(pdf)).sheets[0].rows).toEqual(TABLE);
});

test("files are read side by side, and one that is cancelled disturbs no other", async () => {
  const source = sourceOf("a.pdf", await tablePdf([TABLE, TABLE]));
  const stop = new AbortController();
  const cancelled = readFiles(
    [source],
    {},
    { signal: stop.signal, onProgress: () => stop.abort(new Error("cancelled")) },
  );
  const [first, second] = await Promise.allSettled([cancelled, readSheets(source)]);
  expect(first).toMatchObject({ reason: { message: "cancelled" } });
  expect(second).toMatchObject({ value: [{ rows: TABLE }, { rows: TABLE }] });
  expect(await readSheets(source)).toHaveLength(2);
});
