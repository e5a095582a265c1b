// Several files at once, with their archives opened. A bad file never stops the rest.
import { badInput, RatebookError } from "../../values/errors";
import { type Monitor, stage } from "../../values/pause";
import { LIMITS } from "../limits";
import { type Member, membersOf } from "./archive/members";
import { type FileRead, readFile, type ReadOptions, type StreamedSheet, streamFile } from "./file";
import { LockedFile } from "./pdf";
import type { Sheet } from "./sheet";
import type { ByteSource } from "./source";

/** Something that an archive holds beside its data, such as a logo. The message names the file. */
export interface SkippedFile {
  file: string;
  message: string;
}

export interface FileFailure {
  file: string;
  /** It names the file, the cause and the remedy. */
  message: string;
  needsPassword: boolean;
}

export interface FilesRead {
  files: FileRead[];
  failures: FileFailure[];
  skipped: SkippedFile[];
}

export interface StreamedFile {
  name: string;
  /** In bytes, unpacked. */
  size: number;
  sheets: StreamedSheet[];
}

type Outcome<File> = File | { failure: FileFailure } | { skipped: SkippedFile };

function failed(file: string, error: unknown): { failure: FileFailure } {
  if (!(error instanceof RatebookError)) throw error;
  return { failure: { file, message: error.message, needsPassword: error instanceof LockedFile } };
}

async function* outcomes<File extends object>(
  source: ByteSource,
  mostBytes: number,
  open: (member: ByteSource, share: number) => Promise<File>,
): AsyncGenerator<Outcome<File>> {
  let hasData = false;
  for await (const member of membersOf(source, mostBytes)) {
    hasData ||= !("skipped" in member);
    if ("skipped" in member) yield { skipped: { file: member.file, message: member.skipped } };
    else if ("refusal" in member) yield failed(member.file, member.refusal);
    else yield await open(member.source, member.share).catch((error: unknown) => failed(member.source.name, error));
  }
  if (!hasData) yield failed(source.name, badInput(`${source.name} holds no PDF, CSV, text or xlsx file to read.`));
}

/** Every sheet and page of some files, whole. */
export async function readFiles(
  sources: readonly ByteSource[],
  options: ReadOptions = {},
  monitor?: Monitor,
): Promise<FilesRead> {
  const read: FilesRead = { files: [], failures: [], skipped: [] };
  const total = sources.reduce((bytes, { size }) => bytes + size + 1, 0);
  let before = 0;
  for (const source of sources) {
    const whole = stage(monitor, before / total, (before += source.size + 1) / total);
    let done = 0;
    const open = (member: ByteSource, share: number): Promise<FileRead> =>
      readFile(member, options, stage(whole, done, (done = Math.min(1, done + share))));
    for await (const outcome of outcomes(source, LIMITS.whole.bytes, open)) {
      monitor?.signal?.throwIfAborted();
      if ("failure" in outcome) read.failures.push(outcome.failure);
      else if ("skipped" in outcome) read.skipped.push(outcome.skipped);
      else read.files.push(outcome);
    }
  }
  return read;
}

/**
 * Some files, to be read in batches: memory does not grow with the rows. Read each before asking for the next.
 * Damage far into a file shows only then, as a RatebookError from its batches.
 */
export async function* streamFiles(
  sources: readonly ByteSource[],
  monitor?: Monitor,
): AsyncGenerator<Outcome<StreamedFile>> {
  const open = async (member: ByteSource): Promise<StreamedFile> => ({
    name: member.name,
    size: member.size,
    sheets: await streamFile(member, monitor),
  });
  for (const source of sources) yield* outcomes(source, LIMITS.streamed.bytes, open);
}

/** The file itself, or the only one in an archive. */
async function onlyFile(source: ByteSource): Promise<ByteSource> {
  const members: Member[] = [];
  for await (const member of membersOf(source, LIMITS.whole.bytes)) if (!("skipped" in member)) members.push(member);
  const [member] = members;
  if (members.length === 1 && member && "source" in member) return member.source;
  if (members.length === 1 && member && "refusal" in member) throw member.refusal;
  throw badInput(`${source.name} is an archive of ${members.length} files, where one is needed. Extract that one.`);
}

/** Every sheet or page of one file, whole. It has nowhere to name a page that was not read, so it refuses one. */
export async function readSheets(source: ByteSource, monitor?: Monitor): Promise<Sheet[]> {
  const { sheets, unreadPages } = await readFile(await onlyFile(source), {}, monitor);
  if (unreadPages[0]) throw badInput(unreadPages[0].message);
  return sheets;
}
