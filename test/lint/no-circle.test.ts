import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Linter } from "eslint";
import { noCircle } from "../../scripts/lint/no-circle";

function complaints(files: Record<string, string>) {
  const cwd = mkdtempSync(join(tmpdir(), "ratebook-"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const config = { files: ["*.ts"], plugins: { own: { rules: { noCircle } } }, rules: { "own/noCircle": 2 } };
  const messages = new Linter({ cwd }).verify(files["a.ts"], config as never, join(cwd, "a.ts"));
  rmSync(cwd, { recursive: true });
  return messages.map(({ message }) => message);
}

test("a circle is refused, even through an import of a type or a lazy one", () => {
  const files = { "a.ts": 'import "./b";', "b.ts": 'import type { C } from "./c";', "c.ts": 'void import("./a");' };
  expect(complaints(files)).toEqual(["This import closes a circle: b.ts > c.ts > a.ts."]);
});

test("two paths to one file are no circle", () => {
  expect(complaints({ "a.ts": 'import "./b"; import "./c";', "b.ts": 'import "./c";', "c.ts": "" })).toEqual([]);
});
