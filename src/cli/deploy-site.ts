import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { badInput } from "../values/errors";

const DEVELOPMENT_URL = "https://localhost:3000/";
const FILES_WITH_URLS = ["manifest.xml", "functions.json"];
const FOR_NODE_ONLY = ["cli.js", "index.js", "calls-worker.js", "command", "types"];
const ADD_IN_ID = /<Id>.*?<\/Id>/;

/** The address as the manifest needs it: ending in a slash, with nothing that XML or JSON would have to escape. */
export function readBaseUrl(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "https:") {
    throw badInput(`"${address}" is not an https address, which Excel requires. Try https://example.com/ratebook/.`);
  }
  if (url.search || url.hash || url.username || url.password || /["&']/.test(url.host)) {
    throw badInput("The base URL must be a folder's plain address, without a query, a fragment or a password.");
  }
  return url.origin + url.pathname.replace(/\/*$/, "/").replaceAll("&", "%26").replaceAll("'", "%27");
}

/** Copies the built pages to `out`, pointed at the base URL. Deletes nothing: an open pane may want its old chunks. */
export function writeSite(built: string, out: string, base: string): void {
  try {
    refuseUnlessOurs(built, out);
    mkdirSync(out, { recursive: true });
    for (const name of readdirSync(built).filter((each) => !FOR_NODE_ONLY.includes(each))) {
      if (FILES_WITH_URLS.includes(name)) writeFileSync(join(out, name), rebased(join(built, name), base));
      else cpSync(join(built, name), join(out, name), { recursive: true });
    }
  } catch (error) {
    throw error instanceof Error && "syscall" in error ? badInput(`Cannot write ${out}: ${error.message}.`) : error;
  }
}

function rebased(file: string, base: string): string {
  return readFileSync(file, "utf8").replaceAll(DEVELOPMENT_URL, () => base);
}

function refuseUnlessOurs(built: string, out: string): void {
  if ((realPath(resolve(out)) + sep).startsWith(realpathSync(built) + sep)) {
    throw badInput(`${out} is within Ratebook's own files. Choose another folder with --out.`);
  }
  // A checkout for a static host holds dot files of its own.
  const held = existsSync(out) ? readdirSync(out).filter((name) => !name.startsWith(".")) : [];
  const isEarlierSite = FILES_WITH_URLS.every((name) => held.includes(name)) && addInId(out) === addInId(built);
  if (held.length > 0 && !isEarlierSite) {
    throw badInput(`${out} holds other files. Choose a new or empty folder with --out.`);
  }
}

function addInId(folder: string): string | undefined {
  return ADD_IN_ID.exec(readFileSync(join(folder, "manifest.xml"), "utf8"))?.[0];
}

function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
}
