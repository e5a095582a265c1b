import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs";
import { Option } from "commander";
import { LIMITS, megabytes, pastLimit } from "../files/limits";
import { type ByteSource, bytesSource, type FilesRead, readFiles } from "../files/read";
import { badInput, RatebookError } from "../values/errors";
import type { Monitor } from "../values/pause";

const PROBLEMS: Record<string, string> = {
  ENOENT: "there is no such file. Check the name and the folder",
  ENOTDIR: "there is no such file. Check the name and the folder",
  EISDIR: "it is a folder. Name the files in it",
  EACCES: "you do not have permission to read it",
  EPERM: "you do not have permission to read it",
  EBUSY: "another program has locked it. Close it there and try again",
};

/** A system error as a plain refusal. Anything else is left as it is. */
function explained(path: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  return syscall ? badInput(`Cannot read ${path}: ${PROBLEMS[code ?? ""] ?? message}.`) : error;
}

/** Opening for each range costs microseconds, and leaves the caller nothing to close. */
function readRange(path: string, start: number, end: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(Math.max(0, end - start));
  const file = openSync(path, "r");
  try {
    for (let filled = 0; filled < bytes.length;) {
      const count = readSync(file, bytes, filled, bytes.length - filled, start + filled);
      if (count === 0) throw badInput(`Cannot read ${path}: it became shorter while it was being read.`);
      filled += count;
    }
    return bytes;
  } finally {
    closeSync(file);
  }
}

/** A pipe can be read only once, so it is held in memory. */
async function readPipe(name: string, pipe: AsyncIterable<Buffer>): Promise<ByteSource> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of pipe) {
    size += chunk.length;
    if (size > LIMITS.whole.bytes) {
      throw pastLimit(name, `is a pipe of more than ${megabytes(LIMITS.whole.bytes)}`, "Save it to a file first.");
    }
    chunks.push(chunk);
  }
  return bytesSource(name, Buffer.concat(chunks));
}

/** The file at a path, or standard input for "-". */
export async function fileSource(path: string): Promise<ByteSource> {
  try {
    if (path === "-") return await readPipe("Standard input", process.stdin);
    const stats = statSync(path);
    if (!stats.isFile()) return await readPipe(path, createReadStream(path));
    const read = (start: number, end: number): Promise<Uint8Array> => {
      try {
        return Promise.resolve(readRange(path, start, Math.min(end, stats.size)));
      } catch (error) {
        return Promise.reject(explained(path, error) as Error);
      }
    };
    return { name: path, size: stats.size, read };
  } catch (error) {
    throw explained(path, error);
  }
}

/** The files at some paths. One that cannot be opened fails when it is read, so that it does not stop the others. */
export async function fileSources(paths: readonly string[]): Promise<ByteSource[]> {
  const sources: ByteSource[] = [];
  for (const path of paths) {
    const unopened = (error: unknown): ByteSource => {
      if (!(error instanceof RatebookError)) throw error;
      return { name: path, size: 0, read: () => Promise.reject(error) };
    };
    sources.push(await fileSource(path).catch(unopened));
  }
  return sources;
}

/** The environment keeps a password out of the shell's history. */
export function passwordOption(): Option {
  return new Option("--password <text>", "the password of a locked PDF").env("RATEBOOK_PASSWORD");
}

/** Reads the files at some paths, and tells how to give a password where one is needed. */
export async function readPaths(paths: readonly string[], password?: string, monitor?: Monitor): Promise<FilesRead> {
  const read = await readFiles(await fileSources(paths), { password }, monitor);
  for (const failure of read.failures) {
    if (failure.needsPassword) failure.message += " Use --password, or set RATEBOOK_PASSWORD.";
  }
  return read;
}
