import type { Monitor } from "../../values/pause";
import { csvChunks } from "./csv";
import type { OutputSheet, Rows } from "./sheet";
import { joinChunks } from "./slices";
import { xlsxChunks } from "./xlsx";

export type { OutputSheet } from "./sheet";
export { csvChunks, xlsxChunks };

export function writeCsv(sheet: OutputSheet<Rows>, monitor?: Monitor): Promise<Uint8Array<ArrayBuffer>> {
  return joinChunks(csvChunks(sheet, monitor));
}

export function writeXlsx(sheets: readonly OutputSheet<Rows>[], monitor?: Monitor): Promise<Uint8Array<ArrayBuffer>> {
  return joinChunks(xlsxChunks(sheets, monitor));
}
