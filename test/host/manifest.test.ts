import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { config, version } from "../../package.json";
import { NAMESPACE } from "../../src/functions";

const ROOT = join(__dirname, "../..");
const manifest = readFileSync(join(ROOT, "manifest.xml"), "utf8");
const all = (pattern: RegExp) => [...manifest.matchAll(pattern)].map(([, ...groups]) => groups);
const resources = new Map(all(/<bt:\w+ id="(.+?)" DefaultValue="(.+?)"/g) as [string, string][]);
const fileOf = (url: string) => join(ROOT, "dist", url.replace(`https://localhost:${config.dev_server_port}/`, ""));

test("every resid has a resource, and every resource is used", () => {
  expect(new Set(all(/resid="(.+?)"/g).flat())).toEqual(new Set(resources.keys()));
});

test("every URL has a built file", () => {
  const urls = all(/DefaultValue="(http.+?)"/g).flat();
  expect(urls).not.toEqual([]);
  expect(urls.filter((url) => !existsSync(fileOf(url)))).toEqual([]);
});

test("each icon is a PNG of the size that it is declared for", () => {
  const icons = all(/size="(\d+)" resid="(.+?)"/g);
  expect(icons).not.toEqual([]);
  for (const [size, id] of icons) {
    const png = readFileSync(fileOf(resources.get(id!)!));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", +size!, +size!]);
  }
});

test("the functions, the ribbon and the pane share one runtime", () => {
  const pages = all(/<(?:Runtime|FunctionFile|(?:Page|Action[^>]*)>\s*<SourceLocation) resid="(.+?)"/g).flat();
  expect(pages).toEqual(Array(4).fill("Taskpane.Url"));
});

test("the version is the package's, and the namespace the functions'", () => {
  expect(all(/<Version>(.+?)</g)).toEqual([[`${version}.0`]]);
  expect(resources.get("Functions.Namespace")).toBe(NAMESPACE);
});
