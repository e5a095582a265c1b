import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { randomBytes } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import { budget } from "../../scripts/build/budget";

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
