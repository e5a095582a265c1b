import fc from "fast-check";
import writeXlsxFile from "write-excel-file/node";
import { bytesSource, readSheets } from "../../src/files/read";
import { RatebookError } from "../../src/values/errors";
import { rawXlsx } from "../support/xlsx-parts";

const sheetsOf = (bytes) => readSheets(bytesSource("bill.csv", bytes));
const cellOf = async (cell, book = {}) =>
  (await sheetsOf(rawXlsx({ ...book, sheets: { One: `<row>${cell}</row>` } })))[0].rows[0][0];
const styled = (value, format, book = {}) => cellOf(`<c s="1"><v>${value}</v></c>`, { ...book, formats: [format] });

test("a workbook from a real writer, whatever its name says", async () => {
  const date = { value: new Date(Date.UTC(2024, 2, 15)), type: Date, format: "mm/dd/yyyy" };
  const [sheet] = await sheetsOf(await writeXlsxFile([["=1+1", "A & B", 0.002273, true, date]]).toBuffer());
  expect(sheet.rows).toEqual([["=1+1", "A & B", 0.002273, true, "2024-03-15"]]);
});

test("later and hidden sheets, with leading and inner gaps kept", async () => {
  const sheets = { "R&amp;D (hidden)": "", Detail: '<row r="3"><c r="B3"><v>7</v></c><c r="D3"><v>8</v></c></row>' };
  expect(await sheetsOf(rawXlsx({ sheets }))).toEqual([
    { name: "R&D (hidden)", hidden: true, rows: [] },
    { name: "Detail", hidden: false, rows: [[], [], [null, 7, null, 8]] },
  ]);
});

test.each([
  [45366, 14, "2024-03-15"],
  [45366.75, 22, "2024-03-15T18:00:00"],
  [45366.999999999, "[$-409]mmm\\-yy;@", "2024-03-16"],
  [45366.5, "h:mm AM/PM", "2024-03-15T12:00:00"],
  [90 / 86_400, 45, "00:01:30"],
  [1.5, "[h]:mm:ss", "36:00:00"],
  [1.25 / 86_400, "mm:ss.00", "00:00:01.250"],
  [0.07, 9, "7%"],
  [1, "0.0%", "100%"],
  [40, "0&quot;%&quot;", 40],
  [1200, "#,##0 &quot;days&quot;;[Red]\\-#,##0", 1200],
  [1200, "General", 1200],
  ["2.2729999999999998E-3", 0, 0.002273],
  ["12345678901234567890", 0, "12345678901234567890"],
])("%s formatted as %s is %j", async (value, format, expected) => {
  expect(await styled(value, format)).toBe(expected);
});

test("a 1904 workbook moves dates and leaves durations", async () => {
  const settings = '<workbookPr date1904="1"/>';
  expect(await styled(43904, 14, { settings })).toBe("2024-03-15");
  expect(await styled(0.5, 46, { settings })).toBe("12:00:00");
});

test.each([
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"],
  ["<c><f>A2*B2</f><v>12.5</v></c>", 12.5],
  ["<c><f>A2*B2</f><v/></c>", "=A2*B2"],
  ['<c t="inlineStr"><is><t>0.00227300</t></is></c>', "0.00227300"],
  ['<x:c t="str"><x:v>&#x1F600;&#233;_x000A_</x:v></x:c>', "😀é\n"],
  ['<c t="d"><v>2024-03-15T00:00:00Z</v></c>', "2024-03-15"],
])("%s is %j", async (cell, expected) => {
  expect(await cellOf(cell)).toBe(expected);
});

test("a writer's placeholder 0 is no result", async () => {
  expect(await cellOf("<c><f>A2</f><v>0</v></c>", { settings: '<calcPr fullCalcOnLoad="1"/>' })).toBe("=A2");
});

test("rich text is joined, without its phonetic guide", async () => {
  const strings = ["<r><t>Local </t></r><r><t>switching</t></r><rPh><t>x</t></rPh>"];
  expect(await cellOf('<c t="s"><v>0</v></c>', { strings })).toBe("Local switching");
});

describe("limits", () => {
  const withFarCell = (address, inner) => {
    const far = `<row r="${address.replace(/\D/g, "")}"><c r="${address}" s="0">${inner}</c></row>`;
    return sheetsOf(rawXlsx({ sheets: { One: `<row><c><v>1</v></c></row>${far}` } }));
  };
  const declaring = (size) => {
    const bytes = Buffer.from(rawXlsx({ sheets: { One: "<row><c><v>1</v></c></row>".repeat(10_000) } }));
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
    return sheetsOf(bytes);
  };

  test("a far-away value is named, and a far-away format is nothing", async () => {
    await expect(withFarCell("XFD2", "<v>1</v>")).rejects.toThrow("a cell at XFD2, past column 1,000");
    await expect(withFarCell("A1048576", "<v>1</v>")).rejects.toThrow("A1048576, after more than 100,000 blank rows");
    expect((await withFarCell("XFD1048576", ""))[0].rows).toEqual([[1]]);
  });

  test("the unpacked size holds for declared and for real bytes", async () => {
    await expect(declaring(3e9)).rejects.toThrow("unpacks to more than 2,048 MB");
    await expect(declaring(100)).rejects.toThrow("is damaged");
  });

  test("a damaged workbook gives sheets or an explained refusal", async () => {
    const whole = rawXlsx({ sheets: { One: "<row><c><v>1</v></c></row>" } });
    await expect(sheetsOf(whole.subarray(0, 300))).rejects.toThrow("damaged or cut short");
    await fc.assert(
      fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
        const result = await sheetsOf(whole.with(at, byte)).catch((error) => error);
        expect(Array.isArray(result) || result instanceof RatebookError).toBe(true);
      }),
    );
  });
});
