import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { randomBytes } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import { budget } from "../../scripts/build/budget";
import { INEXACT } from "../../scripts/build/cells-only";

test("the build fails when a bundle and what loads with it exceed their budget", async () => {
  const path = mkdtempSync(join(tmpdir(), "ratebook-"));
  writeFileSync(join(path, "entry.js"), "console.log(1)");
  writeFileSync(join(path, "other.js"), randomBytes(2000));
  const plugins = [budget("The load", 2000, ["other.js"])];
  const compiler = webpack({ mode: "none", entry: join(path, "entry.js"), output: { path }, plugins });
  const stats = await promisify(compiler.run.bind(compiler))();
  rmSync(path, { recursive: true });
  expect(stats!.compilation.errors.map(String)).toEqual([expect.stringMatching(/The load: 2\.\d KB gzipped/)]);
});

test("no source calls a method of decimal.js that functions.js is built without", () => {
  const src = join(__dirname, "../../src");
  const dropped = new RegExp(`(?<!Math|console|crypto)\\.(?:${INEXACT})\\(.*`, "g");
  const files = readdirSync(src, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  expect("rate.pow(2) + Math.log(2)".match(dropped)).toHaveLength(1);
  expect(files.flatMap((file) => readFileSync(join(src, file), "utf8").match(dropped) ?? [])).toEqual([]);
});
