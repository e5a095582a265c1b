import {
  type ByteSource,
  bytesSource,
  readFiles,
  type ReadOptions,
  type Sheet,
  streamFiles,
} from "../../src/files/read";

export const sourceOf = (name: string, content: string | Uint8Array) =>
  bytesSource(name, typeof content === "string" ? Buffer.from(content) : content);

export async function streamedSheets(source: ByteSource) {
  const { value } = await streamFiles([source]).next();
  return value.sheets;
}

/** The one file that some content reads as. */
export async function fileOf(content: string | Uint8Array | Promise<Uint8Array>, options?: ReadOptions) {
  const { files, failures } = await readFiles([sourceOf("bill", await content)], options);
  expect(failures).toEqual([]);
  return files[0];
}

export async function failureOf(content: string | Uint8Array | Promise<Uint8Array>, options?: ReadOptions) {
  const { files, failures } = await readFiles([sourceOf("bill", await content)], options);
  expect(files).toEqual([]);
  expect(failures).toHaveLength(1);
  return failures[0];
}

export const filled = (rows: Sheet["rows"]) =>
  rows.map((row) => row.filter(Boolean)).filter(({ length }) => length > 0);

/** The cells of a file's first page, without the empty ones. */
export const cellsOf = async (content: string | Uint8Array | Promise<Uint8Array>) =>
  filled((await fileOf(content)).sheets[0].rows);

export const TABLE = [
  ["Description", "Miles", "Quantity", "Rate", "Amount"],
  ["Interstate Usage"],
  ["Local Switching, filled in", "", "108,994", ".0007000", "$76.30"],
  ["Transport Facility", "11", "1,111,111", "0.0000300", "$366.67"],
  ["Credit for Mar 01 24 thru Mar 31 24", "", "", "", "8,123.40CR"],
  ["Total", "", "", "", "(7,680.43)"],
];
