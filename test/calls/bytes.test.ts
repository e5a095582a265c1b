// Reading a line's bytes is only a faster way to the same totals.
import fc from "fast-check";
import { countBlocks } from "../../src/calls/bytes/blocks";
import { CallCounter } from "../../src/calls/counter";
import { readCallOptions } from "../../src/calls/options";
import { SheetCounter } from "../../src/calls/sheet-counter";
import { openCsv } from "../../src/files/read/csv";
import { bytesSource } from "../../src/files/read";
import { Scanner } from "../../src/calls/bytes/scanner";

const OPTIONS = { state: "WV", direction: "originating" };
const HEADERS = ["Start,From,To,Seconds,Note", "Start,From,To,Seconds,Call ID"];
const lead = (header, stamp = "2024-03-01 08:00:00") => [
  header,
  ...Array.from({ length: 1_000 }, (_, index) => `${stamp},3045550100,2125550101,${index % 70},n${index}`),
];

/** Answers late and in any order, as threads do. */
const lateThreads = {
  room: 4,
  collect() {},
  offer: (plan, bytes) =>
    new Promise((resolve) => setTimeout(() => resolve(new Scanner(plan).scan(bytes)), bytes.length % 3)),
};

async function totalsBy(way: "rows" | "bytes" | "threads", top: string[], lines: string[], ending = "\n") {
  const counts = new CallCounter({ ...readCallOptions(OPTIONS), vendors: [] });
  const counter = new SheetCounter(counts, {}, ",");
  counter.add(top.map((line) => line.split(",")));
  const source = bytesSource("calls.csv", Buffer.from(lines.join(ending)));
  const blocks = openCsv(source, "8-bit", top[0]).blocks(200);
  if (way === "rows") for await (const block of blocks) counter.add(block.rows());
  else await countBlocks(blocks, counter, OPTIONS, way === "threads" ? lateThreads : undefined);
  counter.finish();
  return counts.totals();
}

const rarely = (usual, odd) => fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 6 }, fc.constantFrom(...odd));
const number = rarely(
  ["3045550100", "+12125550101", '"18005550102"'],
  ["", "101", "anonymous", "3045000000", "9995550100", "30455501x0", "(304) 555-0100", "+442079460100", "3.05E+09"],
);
const line = fc
  .tuple(
    rarely(
      ["2024-03-15 10:00:00", "2024-04-01T03:00:00Z", "1711940400", "3/4/2024 10:00"],
      ["", "2024-02-30 10:00:00", "2024-03-15 25:00:00", "2024-03-1x 10:00:00", "2024-03-15 10:0x:00", "3/25/2024"],
    ),
    number,
    number,
    rarely(["60", "0", '"125"'], ["", "-1", "1.5", "0:01:30", "9999999999", "x"]),
    rarely(
      ["a", "id-77", "000123", '"Doe, ""Pat"""'],
      ["", "null", "00000", "é", '"two\nlines"', 'st"ray', "a,b", '="7"'],
    ),
  )
  .map((cells) => cells.join(","));

test("whatever the lines hold", async () => {
  const lines = fc.array(fc.oneof({ arbitrary: line, weight: 30 }, fc.constantFrom("", "Total,,,5", ...HEADERS)), {
    minLength: 1,
    maxLength: 40,
    size: "max",
  });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...HEADERS),
      lines,
      fc.constantFrom("\n", "\r\n"),
      async (header, rest, ending) => {
        // Each line comes twice, so that a repeat is found across the two ways of reading.
        const all = [...rest, "", ...[...rest].reverse()];
        expect(await totalsBy("bytes", lead(header), all, ending)).toEqual(
          await totalsBy("rows", lead(header), all, ending),
        );
      },
    ),
    { numRuns: 20 },
  );
});

test("blocks that come back late are counted in the file's order", async () => {
  const rest = fc.sample(line, 12);
  const lines = [...rest, HEADERS[0], ...rest];
  expect(await totalsBy("threads", lead(HEADERS[1]), lines)).toEqual(await totalsBy("rows", lead(HEADERS[1]), lines));
});

test("a block that was read ahead in the wrong date order is read again", async () => {
  const on = (date, count) => Array.from({ length: count }, (_, index) => `${date},3045550100,2125550101,60,${index}`);
  const { groups } = await totalsBy("threads", lead(HEADERS[0], "01/01/2024"), [
    ...on("13/01/2024", 1),
    ...on("02/03/2024", 12),
  ]);
  expect(groups.map(({ month }) => month)).toEqual(["2024-01", "2024-03"]);
});
