// Rewrites every file that follows from the catalog and the declarations. With --check it only lists the stale ones.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { breaksBetween, type Surface } from "./snapshots/breaks";

const ROOT = join(__dirname, "..");
const TARIFFS = "src/catalog/tariffs";
const SURFACE = "test/compatibility/surface.json";
const FIGURES = "test/compatibility/catalog-figures.txt";
const checkOnly = process.argv.includes("--check");

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

function read(path: string): string | undefined {
  return existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), "utf8") : undefined;
}

async function write(path: string, text: string): Promise<void> {
  const filepath = join(ROOT, path);
  const formatted = path.endsWith(".txt") ? text : await format(text, { ...(await resolveConfig(filepath)), filepath });
  if (formatted === read(path)) return;
  if (checkOnly) return fail(`${path} is out of date: run npm run generate.`);
  writeFileSync(filepath, formatted);
  console.log(`Wrote ${path}`);
}

function tariffIndex(): string {
  const files = readdirSync(join(ROOT, TARIFFS))
    .filter((file) => file.endsWith(".json"))
    .sort();
  const nameOf = (file: string): string =>
    file.slice(0, -".json".length).replace(/\W+(\w)/g, (_, letter: string) => letter.toUpperCase());
  return [
    "// Written by `npm run generate` from the files in this folder.",
    ...files.map((file) => `import ${nameOf(file)} from "./${file}";`),
    `\nexport const TARIFF_FILES: readonly unknown[] = [${files.map(nameOf).join(", ")}];`,
  ].join("\n");
}

async function main(): Promise<void> {
  // The index comes first, since everything below loads the catalog through it.
  await write(`${TARIFFS}/index.ts`, tariffIndex());
  const { checkCatalog } = await import("./check-catalog");
  checkCatalog();
  const { CATALOG } = await import("../src/catalog/embedded");
  const { FUNCTIONS } = await import("../src/functions");
  await write("docs/functions.md", (await import("./pages/function-reference")).functionReference(FUNCTIONS, CATALOG));
  await write("docs/tariffs.md", (await import("./pages/tariff-reference")).tariffReference(CATALOG));

  const { TRADE_TERMS } = await import("../src/taskpane/components/trade-terms");
  await write("docs/glossary.md", (await import("./pages/glossary")).glossary(TRADE_TERMS));

  const { figuresOf, needsNewVersion } = await import("./snapshots/figures");
  const figures = figuresOf(CATALOG.data);
  if (needsNewVersion(read(FIGURES), figures))
    fail("A figure in the catalog changed: raise the version in src/catalog/common.json.");
  else await write(FIGURES, figures);

  const surface = await (await import("./snapshots/surface")).currentSurface();
  const breaks = breaksBetween(JSON.parse(read(SURFACE) ?? '{"ordered":{},"sets":{}}') as Surface, surface);
  if (breaks.length > 0) fail(`This breaks what was released:\n${breaks.map((line) => `  ${line}`).join("\n")}`);
  else await write(SURFACE, JSON.stringify(surface));
}

void main();
