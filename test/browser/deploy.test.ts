import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readBaseUrl } from "../../src/cli/deploy-site";
import { serveSite, type Site } from "../../src/cli/serve-site";
import { BrowserWorkbook, DIST, useBrowser } from "../support/browser";

const BASE = "https://files.example/tools/ratebook/";
const CLI = join(DIST, "cli.js");
const root = mkdtempSync(join(tmpdir(), "ratebook-"));
const out = join(root, "tools/ratebook");
const ratebook = (...args: string[]) => spawnSync(process.execPath, [CLI, ...args], { cwd: root, encoding: "utf8" });
const read = (file: string) => readFileSync(join(out, file), "utf8");
const { newPage } = useBrowser();
let site: Site;

beforeAll(async () => {
  expect(ratebook("deploy", BASE.slice(0, -1), "--out", out)).toMatchObject({ status: 0, stderr: "" });
  site = await serveSite(root, 0);
});
afterAll(async () => {
  await site?.close();
  rmSync(root, { recursive: true });
});

test.each(["manifest.xml", "functions.json"])("every URL in %s loads from the sub-path", async (file) => {
  const urls = read(file).match(/https:[^"]+/g)!;
  expect(urls.filter((url) => !url.startsWith(BASE))).toEqual([]);
  for (const url of urls) {
    const response = await fetch(new URL(new URL(url).pathname, site.url));
    expect([url, response.status, (await response.text()) !== ""]).toEqual([url, 200, true]);
  }
});

test("every page has a policy, and all its own links load from the sub-path", async () => {
  const pages = readdirSync(out, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".html"));
  expect(pages).toContain("taskpane.html");
  for (const page of pages) {
    expect(read(page)).toMatch(/Content-Security-Policy"? content="default-src 'none'/);
    for (const [, link] of read(page).matchAll(/ (?:src|href)="?(?!https:)([^" >]+)/g)) {
      const { ok } = await fetch(new URL(link!, `${site.url}tools/ratebook/${page}`), { method: "HEAD" });
      expect([page, link, ok]).toEqual([page, link, true]);
    }
  }
});

test("the browser workbook calculates from the sub-path", async () => {
  const page = await newPage();
  await page.goto(`${site.url}tools/ratebook/`);
  await (await BrowserWorkbook.on(page)).expectValue("D5", 0.002273);
});

test("the folder has the licences of what is bundled, and nothing that is for Node", () => {
  expect(read("licenses/functions.txt")).toMatch(/decimal\.js[^]+Permission is hereby granted/);
  expect(read("licenses/univer.txt")).toContain("Apache License");
  expect(readdirSync(out).filter((name) => ["cli.js", "index.js", "types"].includes(name))).toEqual([]);
});

test("an earlier site is updated, and any other folder is left alone", () => {
  expect(ratebook("deploy", BASE, "--out", out).status).toBe(0);
  mkdirSync(join(root, "mine"));
  writeFileSync(join(root, "mine/index.html"), "mine");
  for (const [folder, words] of [
    ["mine", "holds other files"],
    ["mine/index.html", "Cannot write"],
    [DIST, "own files"],
  ]) {
    expect(ratebook("deploy", BASE, "--out", folder!)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(words!),
    });
  }
  expect(readdirSync(join(root, "mine"))).toEqual(["index.html"]);
});

test("a base URL is https, plain, and safe within XML", () => {
  expect(readBaseUrl('https://files.example/R&D "tools"')).toBe("https://files.example/R%26D%20%22tools%22/");
  expect(() => readBaseUrl("http://files.example/")).toThrow("https");
  expect(() => readBaseUrl("files.example")).toThrow("https");
  expect(() => readBaseUrl("https://files.example/?key=1")).toThrow("query");
});

test("serve prints the address of the browser workbook, and refuses a port that is taken", async () => {
  const server = spawn(process.execPath, [CLI, "serve", "--port", "0"]);
  try {
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, "data")))!;
    expect(await (await fetch(url)).text()).toContain("Ratebook browser workbook");
    expect(ratebook("serve", "--port", port!)).toMatchObject({ status: 2, stderr: expect.stringContaining("in use") });
    expect(ratebook("serve", "--port", "http").status).toBe(2);
  } finally {
    server.kill();
  }
});
