import { join } from "node:path";
import axe from "axe-core";
import { chromium, type Browser, type BrowserContextOptions, type Frame, type Page } from "playwright-core";
import { findBrowser } from "../../scripts/find-browser";
import { serveSite, type Site } from "../../src/cli/serve-site";
import { parseReference } from "../../src/workbook/areas";
import type { CellInputs, CellInput, Workbook } from "../../src/workbook/workbook";
import type { Cell } from "../../src/values/cell";
import { eventually, PATIENCE_MS } from "./eventually";

export { eventually };
export const DIST = join(__dirname, "../../dist");
const FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

/**
 * Call once at the top of a test file; it needs `npm run build` first. Pages close after each test, which fails
 * if one of them threw, broke its content security policy, missed a file or asked for anything beyond loopback.
 */
export function useBrowser() {
  let browser: Browser;
  let site: Site;
  let faults: string[] = [];

  beforeAll(async () => {
    site = await serveSite(DIST, 0);
    browser = await chromium.launch({ executablePath: findBrowser(), args: FLAGS });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const seen = faults;
    faults = [];
    expect(seen).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  /** An empty page, whose relative addresses are those of dist. */
  async function newPage(options: BrowserContextOptions = {}) {
    const context = await browser.newContext({ baseURL: site.url, viewport: { width: 1280, height: 800 }, ...options });
    context.setDefaultTimeout(PATIENCE_MS);
    await context.route(
      (url) => url.hostname !== "127.0.0.1",
      (route) => {
        faults.push(`request to ${route.request().url()}`);
        return route.abort();
      },
    );
    context.on("weberror", (error) => faults.push(String(error.error().stack)));
    context.on("response", (response) => {
      if (response.status() >= 400) faults.push(`${response.status()} for ${response.url()}`);
    });
    context.on("console", (message) => {
      if (/Content.Security.Policy|hyphenation/i.test(message.text())) faults.push(message.text());
    });
    return context.newPage();
  }

  /** The browser workbook, on the worked example or blank. In a window 1,000 px wide the pane has 320. */
  async function openWorkbook({ blank = false, ...options }: BrowserContextOptions & { blank?: boolean } = {}) {
    const page = await newPage(options);
    await page.goto(blank ? "?blank" : "");
    return BrowserWorkbook.on(page);
  }

  /** What went wrong so far, for a test that expects it to. */
  const takeFaults = () => faults.splice(0);

  return { newPage, openWorkbook, takeFaults };
}

type Method = Exclude<keyof Workbook, "subscribe">;

/** References are in A1, on the active sheet unless they name one: `B2`, `Ratebook!B2:B4`, `'Own rates'!J2`. */
export class BrowserWorkbook {
  constructor(
    readonly page: Page,
    /** The pane's frame: `pane.getByRole(…)`. */
    readonly pane: Frame,
  ) {}

  static async on(page: Page) {
    const pane = (await (await page.waitForSelector("#pane[src]")).contentFrame())!;
    await pane.waitForSelector("#root > *", { state: "attached" });
    return new BrowserWorkbook(page, pane);
  }

  /** Calls the Workbook that the pane has: `call("sheets")`. */
  async call<M extends Method>(method: M, ...args: Parameters<Workbook[M]>): Promise<Awaited<ReturnType<Workbook[M]>>> {
    const source = `ratebookWorkbook.then((workbook) => workbook.${method}(...${JSON.stringify(args)}))`;
    const json = await this.page.evaluate<string>(`${source}.then((value) => JSON.stringify({ value }))`);
    return JSON.parse(json).value;
  }

  async area(reference: string) {
    const area = parseReference(reference, (await this.call("selection")).sheet);
    if (!area) throw new Error(`${reference} is not a range`);
    return area;
  }

  async values(reference: string) {
    return this.call("read", await this.area(reference));
  }

  async value(reference: string) {
    return (await this.values(reference))[0]![0];
  }

  async formula(reference: string) {
    return (await this.call("readFormulas", await this.area(reference)))[0]![0];
  }

  /** All the values of a sheet, from its first used cell. */
  async sheetValues(sheet: string) {
    const used = await this.call("usedArea", sheet);
    return used ? this.call("read", used) : [];
  }

  /** Writes one entry or rows of them. Here text that starts with = is a formula. */
  async set(reference: string, entries: CellInput | CellInputs) {
    const rows = (Array.isArray(entries) ? entries : [[entries]]) as CellInputs;
    const typed = (entry: CellInput) =>
      typeof entry === "string" && entry.startsWith("=") ? { formula: entry } : entry;
    await this.call(
      "write",
      await this.area(reference),
      rows.map((row) => row.map(typed)),
    );
  }

  async select(reference: string) {
    await this.call("select", await this.area(reference));
  }

  /** Waits for the cell to hold this value, or one that an `expect.…` matcher accepts. */
  async expectValue(reference: string, expected: Cell | object) {
    await eventually(async () => expect(await this.value(reference)).toEqual(expected));
  }
}

/** What axe finds in a page or in the pane's frame, one line for each element. */
export async function axeViolations(target: Page | Frame, context: axe.ElementContext = "html") {
  await target.evaluate(axe.source);
  const { violations } = await target.evaluate<axe.AxeResults>(
    `axe.run(${JSON.stringify(context)}, { iframes: false })`,
  );
  return [...violations].flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
