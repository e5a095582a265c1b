import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const CLI = join(__dirname, "../../dist/cli.js");

/** Runs the built command. */
export function ratebook(args: string[], input?: string) {
  return spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", input, maxBuffer: 2 ** 26 });
}

/** A folder that goes when the file's tests end. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "ratebook-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const pathOf = (name: string) => join(folder, name);
  const fileOf = (name: string, lines: string[]) => {
    writeFileSync(pathOf(name), lines.join("\n"));
    return pathOf(name);
  };
  return { folder, pathOf, fileOf };
}
