import { blobSource, type ByteSource, bytesSource, type FilesRead, readFiles } from "../files/read";
import type { Cell } from "../values/cell";
import { badInput } from "../values/errors";
import type { Monitor } from "../values/pause";

/** A file's contents. A File brings its own name, and `{ name, contents }` gives one to bytes. */
export type FileInput = Uint8Array | Blob | { name: string; contents: Uint8Array | Blob };

export interface ReadCellsOptions extends Monitor {
  /** For locked PDFs. Each one is tried on each file. */
  password?: string | readonly string[] | undefined;
}

/** What `ratebook read --json` prints. */
export interface CellsReport {
  sheets: { file: string; name: string; page?: number; rows: Cell[][]; watermarks?: string[] }[];
  /** Scans and damaged pages. */
  unreadPages: { file: string; page: number; message: string }[];
  failures: { file: string; message: string; needsPassword: boolean }[];
  /** What archives held beside their data. */
  skipped: { file: string; message: string }[];
}

/** `name` is what messages call a file that has none of its own. */
export function sourceOf(file: FileInput, name: string): ByteSource {
  if (ArrayBuffer.isView(file)) return bytesSource(name, file);
  if (file instanceof Blob) return "name" in file ? blobSource(file as File) : { ...blobSource(file), name };
  if ((file as Partial<typeof file> | null)?.contents) return { ...sourceOf(file.contents, name), name: file.name };
  throw badInput(`${name} must be a Uint8Array, a Blob, or an object with a name and such contents.`);
}

export function cellsReport({ files, failures, skipped }: FilesRead): CellsReport {
  return {
    sheets: files.flatMap(({ name: file, sheets }) =>
      sheets.map(({ name, page, rows, layout }) => ({
        file,
        name,
        rows,
        ...(layout && { page, watermarks: layout.stamps }),
      })),
    ),
    unreadPages: files.flatMap(({ name: file, unreadPages }) => unreadPages.map((page) => ({ file, ...page }))),
    failures,
    skipped,
  };
}

/** The cells in some files, before any meaning, as `ratebook read --json` gives them. A bad file is among `failures`. */
export async function readCells(
  files: FileInput | readonly FileInput[],
  options: ReadCellsOptions = {},
): Promise<CellsReport> {
  const sources = [files]
    .flat()
    .map((file, index, all) => sourceOf(file, all.length > 1 ? `File ${index + 1}` : "The file"));
  return cellsReport(await readFiles(sources, options, options));
}
