import { axeViolations, eventually, useBrowser } from "../support/browser";

const { openWorkbook } = useBrowser();
const PICK = "TariffCarrier, TariffState, TariffDate";

test("the worked example calculates, and follows the named cells", async () => {
  const book = await openWorkbook();
  await book.expectValue("D5", 0.002273);
  await book.expectValue("E5", 284.13); // 125,000 × 0.002273 = 284.125
  expect((await book.sheetValues("Example")).flat()).not.toContainEqual(expect.stringMatching(/^#/));
  expect(await axeViolations(book.page, ["#bar", "#message"])).toEqual([]);

  await book.set("Ratebook!B4", "2001-01-01");
  await book.expectValue("D5", "#N/A");
});

test("a skipped or blank PIU means the tariff's default of 50%, and a typed 0 means none", async () => {
  const book = await openWorkbook();
  const split = (piu: string) => [`=TARIFF.SPLIT_MINUTES(${PICK}, 1000, "originating", ${piu}, 0)`];
  await book.set("A12", ["", "Z1", 'Z1&""', "0"].map(split));
  expect(await book.values("A12:C15")).toEqual([
    [500, 0, 500],
    [500, 0, 500],
    [500, 0, 500],
    [0, 0, 1000],
  ]);
});

test("a bad row spoils its own cell of a spill, and selecting it shows why", async () => {
  const book = await openWorkbook();
  await book.set("A12", [[1000], ["lots"], [2000]]);
  await book.set("B12", `=TARIFF.CHARGE(${PICK}, "local switching", A12:A14, "originating")`);
  expect(await book.values("B12:B14")).toEqual([[2.27], ["#VALUE!"], [4.55]]);

  const message = () => book.page.textContent("#message");
  await book.select("B13");
  await eventually(async () => expect(await message()).toMatch(/^#VALUE! quantity "lots"/));
  await book.set("A13", 0);
  await eventually(async () => expect(await message()).toBe(""));
});

test("a range that is rated in slices spills whole, on a sheet that was too short for it", async () => {
  const book = await openWorkbook();
  await book.call("createSheet", { name: "Minutes", rows: Array(9000).fill([1_000_000]) });
  await book.set("B12", `=TARIFF.CHARGE(${PICK}, "local switching", Minutes!A1:A9000, "originating")`);
  await book.expectValue("B12", 2273);
  expect(await book.values("B12:B9011")).toEqual(Array(9000).fill([2273]));
});
