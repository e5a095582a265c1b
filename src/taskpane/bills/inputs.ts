// What the user handed over, as sheets of cells.
import { blobSource, type FileFailure, type FileRead, readFiles, type SkippedFile } from "../../files/read";
import { type Monitor, stage } from "../../values/pause";
import type { Workbook } from "../../workbook/workbook";
import { readSource, type Source, type SourceSheet, whileFileLasts } from "../checks/source";

export interface InputFile {
  name: string;
  sheets: readonly SourceSheet[];
  /** Absent for cells of this workbook. */
  read?: FileRead;
}

/** One file or block of cells. An archive holds several files. */
export interface Input {
  source: Source;
  files: InputFile[];
  failures: FileFailure[];
  skipped: SkippedFile[];
  /** Those that were tried. They are never stored. */
  passwords: string[];
}

export async function readInput(
  workbook: Workbook,
  source: Source,
  passwords: string[],
  monitor: Monitor,
): Promise<Input> {
  if (source.kind !== "file") {
    const sheets = await readSource(workbook, source, monitor);
    return { source, passwords, files: [{ name: source.name, sheets }], failures: [], skipped: [] };
  }
  const reading = readFiles([blobSource(source.file)], { password: passwords }, monitor);
  const { files, failures, skipped } = await whileFileLasts(source.file, reading);
  return {
    source,
    passwords,
    failures,
    skipped,
    files: files.map((read) => ({ name: read.name, sheets: read.sheets, read })),
  };
}

/** A source takes the place of one with its name, so that a corrected file is not counted twice. */
export async function withSources(
  workbook: Workbook,
  inputs: readonly Input[],
  sources: readonly Source[],
  monitor: Monitor,
): Promise<Input[]> {
  const all = new Map(inputs.map((input) => [input.source.name, input]));
  for (const [at, source] of sources.entries()) {
    const part = stage(monitor, at / sources.length, (at + 1) / sources.length);
    all.set(source.name, await readInput(workbook, source, [], part));
  }
  return [...all.values()];
}

export function filesOf(inputs: readonly Input[]): InputFile[] {
  return inputs.flatMap(({ files }) => files);
}

/** The cells of this workbook, if the bill is in them. There is never more than one block. */
export function cellsOf(inputs: readonly Input[]): SourceSheet | undefined {
  return filesOf(inputs).find(({ read }) => !read)?.sheets[0];
}
