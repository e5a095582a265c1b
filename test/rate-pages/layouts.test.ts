// Each invented tariff in tariffs/ ends with the rates that it gives, as a reader of its pages would take them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { calculate } from "../../src/library/functions";
import { readRates } from "../../src/library/rates";
import { drawnPdf, printedPdf } from "../support/pdf";

const FOLDER = join(__dirname, "tariffs");

/** Proportional type: each run of words starts where it was typed, and figures end where they did. */
function typeset(text) {
  const runs = (line, row) =>
    [...line.matchAll(/\S+(?: \S+)*/g)].map(({ 0: run, index }) => {
      const isFigure = /^\$?[\d,]*\.\d+$/.test(run) && index > 20;
      return {
        text: run,
        x: 30 + (index + (isFigure ? run.length : 0)) * 5.4,
        y: 40 + row * 13,
        align: isFigure ? "right" : "left",
      };
    });
  return drawnPdf(
    text.split("\f").map((page) => page.split("\n").flatMap(runs)),
    { font: "TimesRoman", size: 10 },
  );
}

const FORMS = {
  text: async (text) => Buffer.from(text),
  "text without page breaks": async (text) => Buffer.from(text.replaceAll("\f", "\n").replaceAll("\n", "\r\n")),
  "a typed PDF": (text) => printedPdf(text),
  "a typeset PDF": typeset,
};

function rateOf(table, asked) {
  const [element, ...facts] = asked.split(", ");
  const take = (pattern) => facts.splice(facts.findIndex((fact) => pattern.test(fact)) >>> 0, 1)[0] ?? null;
  const [traffic, date, miles] = [take(/^(?:orig|8yy|term)/), take(/^\d{4}-/), take(/miles$/)];
  try {
    const distance = miles ? parseInt(miles) : 10;
    return String(
      calculate("ACCESSRATE", "Invented", "NE", date ?? "2024-03-15", element, traffic, distance, facts[0], table),
    );
  } catch {
    return "none";
  }
}

describe.each(readdirSync(FOLDER))("%s", (name) => {
  const [text, answers] = readFileSync(join(FOLDER, name), "utf8").split("=====\n");
  const forms = Object.keys(FORMS).filter((form) => !/^(?:markdown|tabs)/.test(name) || form.startsWith("text"));
  test.each(forms)("as %s", async (form) => {
    const { ownRates } = await readRates(
      { name, contents: await FORMS[form](text) },
      { carrier: "Invented", state: "NE" },
    );
    const wanted = answers.trim().split("\n");
    expect(
      wanted.map((line) => line.replace(/(.*) = .*/, (_, asked) => `${asked} = ${rateOf(ownRates, asked)}`)),
    ).toEqual(wanted);
    expect(ownRates.filter((row) => row[9] === null && !row[11])).toEqual([]);
  });
});
