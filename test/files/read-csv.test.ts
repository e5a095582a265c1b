import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { blobSource, bytesSource, readSheets } from "../../src/files/read";
import { RatebookError } from "../../src/values/errors";
import { streamedSheets } from "./support";

const sourceOf = (content) => bytesSource("bill.csv", typeof content === "string" ? Buffer.from(content) : content);
const sheetOf = async (content) => (await readSheets(sourceOf(content)))[0];
const rowsOf = async (content) => (await sheetOf(content)).rows;
const joined = async (content) => (await rowsOf(content)).map((row) => row.join("¦"));

describe("encodings", () => {
  const text = "Element,Note\r\nLS,“café” – €5\r\n";
  const littleEndian = (content) => Buffer.from(content, "utf16le");
  const windows = Buffer.from("Element,Note\r\nLS,\x93caf\xe9\x94 \x96 \x805\r\n", "latin1");

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16 LE", littleEndian(text)],
    ["UTF-16 LE with a mark", littleEndian(`\ufeff${text}`)],
    ["UTF-16 BE", littleEndian(text).swap16()],
    ["UTF-16 BE with a mark", littleEndian(`\ufeff${text}`).swap16()],
    ["Windows-1252", windows],
  ])("%s", async (_, bytes) => {
    expect(await joined(bytes)).toEqual(["Element¦Note", "LS¦“café” – €5"]);
  });

  test("Windows-1252 that shows only after many blocks, below UTF-8", async () => {
    const rows = await joined(Buffer.concat([Buffer.from(`${"LS,plain\n".repeat(30_000)}LS,é\n`), windows]));
    expect(rows.slice(30_000)).toEqual(["LS¦é", "Element¦Note", "LS¦“café” – €5"]);
  });

  test("UTF-16 over many blocks", async () => {
    expect(await joined(littleEndian("a,😀ਊ\r\n".repeat(20_000)))).toEqual(Array(20_000).fill("a¦😀ਊ"));
  });
});

describe("delimiters", () => {
  test.each([",", ";", "\t", "|"])("%j under title rows", async (delimiter) => {
    const table = "Element~MOU~Amount\nLS~100~2\nCTP~200~3\n".replaceAll("~", delimiter);
    const sheet = await sheetOf(`Acme, Inc.; access | usage\nMarch 1, 2024\n\n${table}`);
    expect(sheet.delimiter).toBe(delimiter);
    expect(sheet.rows[4]).toEqual(["LS", "100", "2"]);
  });

  test("semicolons with more decimal commas than columns", async () => {
    expect((await sheetOf(`MOU;Rate;Amount\n${"1,5;0,002;3,25\n".repeat(50)}`)).delimiter).toBe(";");
  });

  test("commas with semicolons in every SIP address", async () => {
    const row = "sip:3045550100@a;user=phone;tag=1,sip:3045550101@b;user=phone;x=2,60\n";
    expect((await sheetOf(`From,To,Seconds\n${row.repeat(50)}`)).delimiter).toBe(",");
  });

  test("a sep= line decides, and is no row", async () => {
    expect(await joined("sep=;\r\na,b,c;d\r\n")).toEqual(["a,b,c¦d"]);
  });
});

describe("rows and quotes", () => {
  test("mixed line ends, with blank rows kept", async () => {
    expect(await joined("\na,b\r\n\r\nc,d\re,f\ng,h")).toEqual(["", "a¦b", "", "c¦d", "e¦f", "g¦h"]);
  });

  test.each([
    ["a line break in a field", 'LS,"one\r\n\r\ntwo",2\nCTP,x,3', ["LS¦one\n\ntwo¦2", "CTP¦x¦3"]],
    ["a quote that never closes", 'LS,"one,2\nCTP,x,3\nTS,y,4', ['LS¦"one¦2', "CTP¦x¦3", "TS¦y¦4"]],
    ["a stray quote before good ones", '"LS,one,"1,200"\nCTP,"x",3', ['"LS¦one¦1,200', "CTP¦x¦3"]],
    ["two stray quotes that pair up", 'LS,"one,2\nCTP,x,3\nTS,19",4', ['LS¦"one¦2', "CTP¦x¦3", 'TS¦19"¦4']],
    ["quotes that were not doubled", 'LS,"the "East" office, WV",2\nTS,x,3', ['LS¦the "East" office, WV¦2', "TS¦x¦3"]],
    ["a space before a quote", 'LS, "1,200", 2', ["LS¦1,200¦ 2"]],
    ["text formulas", '="007","=""008""",="1,200"', ["007¦008¦1,200"]],
  ])("%s", async (_, lines, expected) => {
    expect(await joined(`Element,Note,Amount\n${lines}\n`)).toEqual(["Element¦Note¦Amount", ...expected]);
  });

  test("an open quote loses no row of a long file", async () => {
    expect(await rowsOf(`a,b\n"c,d\n${"e,f\n".repeat(60_000)}`)).toHaveLength(60_002);
  });

  test("quoted line breaks across the ends of blocks", async () => {
    const rows = await joined(`a,b,c\n${'1,"x\ny\nz",2\r\n'.repeat(20_000)}`);
    expect(rows.slice(1)).toEqual(Array(20_000).fill("1¦x\ny\nz¦2"));
  });

  test("quoted fields read back as they were written", async () => {
    const field = fc.string({ unit: fc.constantFrom("a", "é", '"', ",", ";", " ", "7") });
    const table = fc.array(fc.tuple(field, field, field), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(table, async (rows) => {
        const lines = rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(","));
        expect((await rowsOf(`A,B,C\n${lines.join("\n")}`)).slice(1)).toEqual(rows);
      }),
    );
  });

  test("any bytes give rows or an explained refusal", async () => {
    const text = fc.string({ unit: fc.constantFrom("a", '"', ",", "\n", "\r", "=", "\0", "PK\x03\x04") });
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.uint8Array(), text), async (content) => {
        const result = await rowsOf(content).catch((error) => error);
        expect(Array.isArray(result) || result instanceof RatebookError).toBe(true);
      }),
    );
  });
});

describe("refusals", () => {
  test.each([
    ["%PDF-1.7\n", /is a PDF that is damaged/],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), /\.xls\).*encrypted.*Save As/],
    ["<html><table>", /web page or XML.*Save As/],
    [Buffer.from('\ufeff<?xml version="1.0"?><Workbook>', "utf16le"), /web page or XML/],
    ["Rar!\x1a\x07", /compressed archive.*Extract/],
    [zipSync({ "xl/workbook.bin": strToU8("x") }), /\.xlsb.*Save As/],
    [zipSync({ "content.xml": strToU8("x") }), /\.ods.*Save As/],
    ["", /bill.csv is empty/],
    ["\ufeff\r\n", /bill.csv is empty/],
    [`a,b\n${",".repeat(1_000)}`, /Row 2 of bill.csv has more than 1,000 columns/],
    [`a,b\nc,${"x".repeat(100_001)}`, /Row 2 of bill.csv has a cell of more than 100,000 characters/],
    ["x".repeat(2 ** 20 + 1), /a line of more than 1 MB/],
  ])("%#", async (content, message) => {
    await expect(rowsOf(content)).rejects.toThrow(message);
  });

  test("a file past the size limit is not read at all", async () => {
    const read = jest.fn();
    await expect(readSheets({ name: "big.csv", size: 2 ** 30, read })).rejects.toThrow("larger than 500 MB");
    expect(read).not.toHaveBeenCalled();
  });
});

describe("streaming", () => {
  const file = new File(["a,b\n".repeat(100_000)], "calls.csv");

  test("a browser file comes in batches, with progress that ends at 1", async () => {
    const [sheet] = await streamedSheets(blobSource(file));
    const [sizes, progress] = [[], []];
    for await (const rows of sheet.batches({ onProgress: (done) => progress.push(done) })) sizes.push(rows.length);
    expect(sizes.length).toBeGreaterThan(1);
    expect(sizes.reduce((total, size) => total + size)).toBe(100_000);
    expect(progress.at(-1)).toBe(1);
  });

  test("cancelling stops the reading", async () => {
    const controller = new AbortController();
    const onProgress = jest.fn(() => controller.abort(new Error("cancelled")));
    await expect(readSheets(blobSource(file), { signal: controller.signal, onProgress })).rejects.toThrow("cancelled");
    expect(onProgress).toHaveBeenCalledTimes(1);
  });
});
