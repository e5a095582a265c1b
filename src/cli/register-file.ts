// The register's file: locked while a command works on it, and replaced whole or not at all.
import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Register } from "../disputes/register";
import { LIMITS, megabytes, pastLimit } from "../files/limits";
import { type ByteSource, bytesSource } from "../files/read/source";
import { badInput } from "../values/errors";
import { writeWhole } from "./check-output";
import { fileSource } from "./files";

/** A run that was killed leaves its lock. A live run renews its own, but not during a long stretch of work. */
const STALE_MS = 20_000;
const RETRY_MS = 100;
const WAIT_MS = 600_000;

/** Two spellings of one file, or a link to it, must meet at one lock. */
function realPath(path: string): string {
  if (!/\.xls[xm]$/i.test(path))
    throw badInput(`The register must be an Excel workbook, so its name must end in .xlsx, unlike ${path}.`);
  if (existsSync(path)) return realpathSync(path);
  if (/m$/i.test(path)) throw badInput(`There is no ${path}, and a new register's name must end in .xlsx.`);
  const folder = dirname(resolve(path));
  if (!existsSync(folder)) throw badInput(`Cannot write ${path}: there is no such folder.`);
  return join(realpathSync(folder), basename(path));
}

function stampOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}

/** A spreadsheet that has the file open would save over what is written here. */
function refuseIfInUse(path: string, real: string): void {
  const marks = [`~$${basename(real)}`, `.~lock.${basename(real)}#`].map((name) => join(dirname(real), name));
  const mark = marks.find((each) => existsSync(each));
  if (mark)
    throw badInput(
      `${path} is open in a spreadsheet, and was not changed. Close it there. If it is not open, delete ${mark}.`,
    );
  try {
    if (existsSync(real)) accessSync(real, constants.W_OK);
  } catch {
    throw badInput(`${path} is read-only, and was not changed.`);
  }
}

/** Reads the register without a lock: a file that is replaced whole is never seen half written. */
export async function readRegisterFile(path: string): Promise<Register> {
  const { openRegisterFile } = await import("../disputes/register/xlsx");
  return (await openRegisterFile(await wholeFile(path))).register;
}

/** Held in memory, since a source that opens the path for each range could meet two versions of it. */
async function wholeFile(path: string): Promise<ByteSource> {
  const { size } = await fileSource(path);
  if (size > LIMITS.whole.bytes)
    throw pastLimit(path, `is larger than ${megabytes(LIMITS.whole.bytes)}`, "Start a new register.");
  const bytes = await readFile(path).catch((error: unknown) => {
    throw badInput(`Cannot read ${path}: ${(error as Error).message}.`);
  });
  return bytesSource(path, bytes);
}

/** Reads or starts the register, lets `work` run, and writes the register that it gives. Other runs wait their turn. */
export async function withRegisterFile<Result extends { register: Register | undefined }>(
  path: string,
  work: (register: Register) => Promise<Result>,
): Promise<Result> {
  const real = realPath(path);
  const [{ lock }, { openRegisterFile }] = await Promise.all([
    import("proper-lockfile"),
    import("../disputes/register/xlsx"),
  ]);
  const state = { isHeld: true };
  const options = { realpath: false, stale: STALE_MS, update: 1_000, onCompromised: () => (state.isHeld = false) };
  const release = await acquire(path, () => lock(real, options));
  try {
    const stamp = stampOf(real);
    const file = await openRegisterFile(
      stamp === undefined || statSync(real).size === 0 ? path : await wholeFile(path),
    );
    const result = await work(file.register);
    const bytes = result.register && (await file.withRegister(result.register));
    if (!bytes) return result;
    refuseIfInUse(path, real);
    // Lets the lock renew itself, and so learn if it was taken meanwhile.
    await sleep(0);
    if (!state.isHeld || stampOf(real) !== stamp)
      throw badInput(
        `Another program changed ${path} during this check, so Ratebook did not write it. Run the command again.`,
      );
    await writeWhole(real, bytes);
    return result;
  } finally {
    if (state.isHeld) await release().catch(() => undefined);
  }
}

async function acquire<Release>(path: string, lock: () => Promise<Release>): Promise<Release> {
  for (let waited = 0; ; waited += RETRY_MS) {
    try {
      return await lock();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== "ELOCKED")
        throw badInput(
          `Cannot write ${path}: ${code === "EACCES" ? "you do not have permission to write in its folder" : message}.`,
        );
      if (waited >= WAIT_MS)
        throw badInput(`Another run has had ${path} for ten minutes. Try again when it has ended.`);
      await sleep(RETRY_MS);
    }
  }
}
