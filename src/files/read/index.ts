export {
  type FileFailure,
  type FilesRead,
  readFiles,
  readSheets,
  type SkippedFile,
  type StreamedFile,
  streamFiles,
} from "./batch";
export type { FileRead, ReadOptions, StreamedSheet } from "./file";
export type { Block, Delimiter, PageCell, PageLayout, PageRow, Sheet, SheetInfo, UnreadPage } from "./sheet";
export { blobSource, type ByteSource, bytesSource } from "./source";
