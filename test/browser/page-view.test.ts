import { buildSync } from "esbuild";
import type { BrowserContextOptions, Page } from "playwright-core";
import { ADD_IN_POLICY, WORKBOOK_POLICY } from "../../scripts/build/policies";
import { TABLE } from "../files/support";
import { axeViolations, eventually, useBrowser } from "../support/browser";
import { tablePdf } from "../support/pdf";

const { newPage } = useBrowser();
const { outputFiles } = buildSync({
  entryPoints: { harness: `${__dirname}/page-view.harness.tsx` },
  outdir: "unwritten",
  write: false,
  bundle: true,
  jsx: "automatic",
  jsxImportSource: "preact",
  resolveExtensions: [".web.ts", ".ts", ".tsx", ".js"],
  define: { PDF_WORKER_HASH: '"test"', "import.meta.url": '""' },
});

/** The viewer in a pane's width, under a real policy and with the built worker. */
async function open(policy: string, options: BrowserContextOptions = {}) {
  const page = await newPage({ viewport: { width: 350, height: 500 }, ...options });
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Pages</title>
    <meta http-equiv="Content-Security-Policy" content="${policy}"><link rel="stylesheet" href="harness.css">
    <body class="ratebook"><main style="padding: 12px"></main><script src="harness.js"></script>`;
  await page.route("**/harness.html", (route) => route.fulfill({ contentType: "text/html", body: html }));
  for (const { path, text } of outputFiles) {
    const contentType = path.endsWith(".css") ? "text/css" : "text/javascript";
    await page.route(`**/harness.${path.split(".").pop()}`, (route) => route.fulfill({ contentType, body: text }));
  }
  await page.goto("harness.html");
  return page;
}

// As text, since values that cross from a page belong to another realm.
const call = async (page: Page, name: string, ...args: unknown[]) =>
  JSON.parse(
    await page.evaluate(`(async () => JSON.stringify((await ${name}(...${JSON.stringify(args)})) ?? null))()`),
  );

/** The share of dark pixels on the canvas under the mark, or under the same box moved down by some points. */
function inkUnderMark(page: Page, down = 0) {
  return page.evaluate((down) => {
    const canvas = document.querySelector("canvas");
    const [paper, mark] = [canvas, document.querySelector(".page-mark")].map((each) => each.getBoundingClientRect());
    const scale = canvas.width / paper.width;
    const [x, y] = [(mark.x - paper.x) * scale, (mark.y - paper.y) * scale + (down * canvas.width) / 612];
    const { data } = canvas.getContext("2d").getImageData(x, y, mark.width * scale, mark.height * scale);
    return data.filter((value, at) => at % 4 === 0 && value < 128).length / (data.length / 4);
  }, down);
}

async function expectMarkInView(page: Page) {
  await eventually(async () => {
    const [frame, mark] = await Promise.all(
      [".page-frame", ".page-mark"].map((each) => page.locator(each).boundingBox()),
    );
    expect([mark.x >= frame.x, mark.x + mark.width <= frame.x + frame.width, mark.width > 10]).toEqual([
      true,
      true,
      true,
    ]);
    expect([mark.y >= frame.y, mark.y + mark.height <= frame.y + frame.height]).toEqual([true, true]);
  });
}

test.each([
  ["the add-in's", ADD_IN_POLICY],
  ["the browser workbook's", WORKBOOK_POLICY],
])("under %s policy, a locked and turned PDF is read and drawn with a figure marked", async (_, policy) => {
  const page = await open(policy);
  const pdf = [...(await tablePdf([[["Face page"]], TABLE], { password: "sesame", rotate: 90, unmarked: true }))];
  expect(await call(page, "read", "bill.pdf", pdf)).toMatch(/bill.pdf is locked/);
  expect(await call(page, "read", "bill.pdf", pdf, "sesame")).toEqual([[["Face page"]], TABLE]);

  await call(page, "show", { page: 2, row: 5, column: 4 });
  await page.waitForSelector("canvas[data-state=drawn]");
  await page.getByRole("img", { name: "The marked line reads: Total (7,680.43)" }).waitFor();
  await expectMarkInView(page);
  expect(await inkUnderMark(page)).toBeGreaterThan(0.04);
  expect(await inkUnderMark(page, 14)).toBe(0);
  expect(await axeViolations(page, "main")).toEqual([]);

  const { width } = await page.locator("canvas").boundingBox();
  await page.getByRole("button", { name: "Enlarge" }).click();
  await eventually(async () => expect((await page.locator("canvas").boundingBox()).width).toBeGreaterThan(width * 1.4));
  await expectMarkInView(page);
  await page.getByRole("button", { name: "Previous page" }).click();
  await page.getByText("Page 1 of 2").waitFor();
  expect(await page.locator(".page-mark").count()).toBe(0);
});

test("a marked figure in a wide table is shown with its label", async () => {
  const page = await open(WORKBOOK_POLICY);
  const rows = [
    ["Local switching", "0.01", ...Array(12).fill("1,000,000.00")],
    ["Port", ...Array(13).fill("2.00")],
  ];
  await call(page, "read", "rates.txt", [
    ...Buffer.from(rows.map((row) => row.map((cell) => cell.padEnd(20)).join("")).join("\n")),
  ]);
  await call(page, "show", { page: 1, row: 0, column: 1 });
  await expectMarkInView(page);
  const label = await page.getByText("Local switching").boundingBox();
  expect([label.x > 12, label.height > 9]).toEqual([true, true]);
});

test("printed text of one long page is shown around the marked line, as text", async () => {
  const page = await open(WORKBOOK_POLICY, { colorScheme: "dark" });
  const lines = Array.from(
    { length: 1_000 },
    (_, index) => `<b>Port ${index}</b>`.padEnd(70) + `${index}.00`.padStart(8),
  );
  await call(page, "read", "bill.txt", [...Buffer.from(lines.join("\n"))]);
  await call(page, "show", { page: 1, row: 700, column: 1 });
  await expectMarkInView(page);
  const [mark, figure] = [await page.locator(".page-mark").boundingBox(), await page.getByText("700.00").boundingBox()];
  expect([Math.abs(mark.x - figure.x) < 5, Math.abs(mark.y - figure.y) < 5]).toEqual([true, true]);
  expect([await page.getByText("<b>Port 700</b>").count(), await page.getByText("<b>Port 7</b>").count()]).toEqual([
    1, 0,
  ]);
  expect(await axeViolations(page, "main")).toEqual([]);
});
