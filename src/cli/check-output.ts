// Output files are written whole or not at all, and never over an input.
import { randomUUID } from "node:crypto";
import { accessSync, type BigIntStats, constants, fstatSync, realpathSync, rmSync, statSync } from "node:fs";
import { rename, rm, writeFile } from "node:fs/promises";
import { dirname, extname, join, resolve } from "node:path";
import { badInput } from "../values/errors";
import { listOf } from "../values/names";

const PROBLEMS: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "you do not have permission to write there",
  EPERM: "you do not have permission, or another program has it open",
  EBUSY: "another program has it open. Close it there and try again",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const PERMISSIONS = 0o777;

function refusal(path: string, error: unknown): unknown {
  const { code = "", syscall, message } = error as NodeJS.ErrnoException;
  return syscall ? badInput(`Cannot write ${path}: ${PROBLEMS[code] ?? message}.`) : error;
}

function statsOf(path: string): BigIntStats | undefined {
  try {
    return path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    // Whatever is wrong with it is reported when it is opened.
    return undefined;
  }
}

/** Refuses a bad target before any work is done. Links to an input are the same file, and are refused too. */
export function checkTarget(
  flag: string,
  path: string,
  extensions: readonly string[],
  inputs: readonly string[],
): void {
  const target = statsOf(path);
  const input = inputs.find((each) => {
    const stats = statsOf(each);
    return target ? stats?.ino === target.ino && stats.dev === target.dev : resolve(each) === resolve(path);
  });
  if (input) throw badInput(`${flag} ${path} would overwrite the input ${input}. Choose another name.`);
  if (!extensions.includes(extname(path).toLowerCase())) {
    throw badInput(`${flag} ${path} must end in ${listOf(extensions, "or")}.`);
  }
  if (target && !target.isFile()) throw badInput(`Cannot write ${path}: it is not a file.`);
  try {
    accessSync(target ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw refusal(path, error);
  }
}

/** The folder is made when it is first written to. */
export function checkFolder(flag: string, path: string): void {
  const folder = statsOf(path);
  if (folder && !folder.isDirectory()) throw badInput(`${flag} ${path} must be a folder, and it is a file.`);
  try {
    accessSync(folder ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw refusal(path, error);
  }
}

/** Writes beside the target and then renames, so that a failure or Ctrl+C leaves what was there. */
export async function writeWhole(path: string, chunks: AsyncIterable<Uint8Array> | Uint8Array | string): Promise<void> {
  const earlier = statsOf(path);
  const target = earlier ? realpathSync(path) : path;
  const draft = join(dirname(target), `.ratebook-${randomUUID()}.tmp`);
  const interrupt = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    await writeFile(draft, chunks, { flag: "wx", mode: earlier && Number(earlier.mode) & PERMISSIONS, flush: true });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw refusal(path, error);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
