import { execSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../package.json";
import { tablePdf } from "../support/pdf";

const ROOT = join(__dirname, "../..");
const scratch = mkdtempSync(join(tmpdir(), "ratebook-"));
// As in a user's shell: npm hands its own settings down to scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(command|package|lifecycle)|INIT_CWD)/.test(name)),
);
const run = (command: string, cwd: string) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();

const USE = `import { calculate, type Cell } from "access-ratebook";
const rate: Cell = calculate("ACCESSRATE", "Teliax", "WV", "2024-03-15", "local switching", "originating");
console.log(rate);
`;
const READ = `import { readFileSync } from "node:fs";
import { readCells } from "access-ratebook";
console.log((await readCells(readFileSync("bill.pdf"))).sheets[0].rows.join());
`;

afterAll(() => rmSync(scratch, { recursive: true }));

test.each([
  ["npm pack", () => join(scratch, run(`npm pack --silent --pack-destination "${scratch}"`, ROOT))],
  ["a git URL of the last commit", () => `git+${pathToFileURL(ROOT)}#${run("git rev-parse HEAD", ROOT)}`],
])(
  "installed from %s, the command runs and the typed library imports",
  async (_, source) => {
    const project = mkdtempSync(join(scratch, "user-"));
    writeFileSync(join(project, "package.json"), "{}");
    run(`npm install --prefer-offline --no-audit --no-fund "${source()}"`, project);
    expect(existsSync(join(project, "node_modules/webpack"))).toBe(false);

    expect(run("npx --no -- ratebook --version", project)).toBe(version);
    run("npx --no -- ratebook deploy https://files.example/", project);
    expect(readFileSync(join(project, "ratebook-site/manifest.xml"), "utf8")).toContain("https://files.example/");

    // A PDF needs no package beyond this one, and the reader says nothing of its own.
    expect(["pdfjs-dist", "@napi-rs"].filter((name) => existsSync(join(project, "node_modules", name)))).toEqual([]);
    expect(existsSync(join(project, "ratebook-site/pdf-worker.js"))).toBe(true);
    writeFileSync(join(project, "bill.pdf"), await tablePdf([[["Port", "12.50"]]]));
    writeFileSync(join(project, "read.mjs"), READ);
    expect(run("npx --no -- ratebook read bill.pdf 2>&1", project)).toBe("== bill.pdf: Page 1\nPort | 12.50");
    expect(run("node read.mjs 2>&1", project)).toBe("Port,12.50");

    for (const file of ["esm.mts", "common.cts"]) writeFileSync(join(project, file), USE);
    run(`node "${require.resolve("typescript/bin/tsc")}" --strict --module nodenext esm.mts common.cts`, project);
    expect([run("node esm.mjs", project), run("node common.cjs", project)]).toEqual(["0.002273", "0.002273"]);
  },
  600_000,
);
