import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs";
import { LIMITS, megabytes, pastLimit } from "../files/limits";
import { type ByteSource, bytesSource } from "../files/read";
import { badInput } from "../values/errors";

const PROBLEMS: Record<string, string> = {
  ENOENT: "there is no such file. Check the name and the folder",
  ENOTDIR: "there is no such file. Check the name and the folder",
  EISDIR: "it is a folder. Name a CSV or xlsx file",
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
