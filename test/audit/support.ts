import { assessing, type AssessOptions } from "../../src/audit/assess";
import { CATALOG } from "../../src/catalog/embedded";
import { readOwnRates } from "../../src/catalog/read-own-rates";
import { checkBills } from "../../src/review/review";
import { inSlices } from "../../src/values/work";
import { ownRates } from "../support/call";

export const HEADER = "Description,Traffic,Quantity,Rate,Amount";
const USUAL = { Invoice: "EX-1", "Invoice Date": "2024-04-05", From: "2024-03-01", To: "2024-03-31" };

/** An invented invoice for March 2024, from "Teliax WV" or the like. Its lines are rows of CSV, under a header of their own or the usual one. */
export function sheetOf(who: string, lines: string[]) {
  const [header, ...rows] = (lines[0].startsWith("Description") ? lines : [HEADER, ...lines]).map((line) =>
    line.split(","),
  );
  const usual = Object.entries({ Carrier: who.slice(0, -3), State: who.slice(-2), ...USUAL }).filter(
    ([name]) => !header.includes(name),
  );
  const cells = rows.map((row) => [...header.map((_, at) => row[at] || null), ...usual.map(([, value]) => value)]);
  return [[...header, ...usual.map(([name]) => name)], ...cells];
}

export async function assess(rows, { own, ...options }: AssessOptions & { own?: Record<string, unknown>[] } = {}) {
  const book = { catalog: CATALOG, ownRates: own && readOwnRates(CATALOG, ownRates(...own)) };
  const check = await checkBills(CATALOG, [{ name: "", sheets: [{ name: "", hidden: false, rows }] }], {
    ownRates: book.ownRates,
  });
  const again = async (more) => {
    const assessment = await inSlices(assessing(book, check, more));
    const claimed = assessment.findings.reduce((sum, { amount, isLeftOut }) => sum + (isLeftOut ? 0 : amount), 0);
    const open = assessment.questions.filter(({ answer }) => answer === undefined);
    return { ...assessment, check, claimed, open, again };
  };
  return again(options);
}

export const audit = (who: string, lines: string[], options = {}) => assess(sheetOf(who, lines), options);

/** What the case shows, the carrier, the lines, the dollars claimed, and the dollars at stake by the question's cause. */
export type Case = [string, string, string[], number, Record<string, number>?];

export function testCases(cases: Case[]) {
  test.each(cases.map(([name, who, lines, dollars, asked = {}]) => [name, who, lines, dollars, asked] as const))(
    "%s (%s)",
    async (_, who, lines, dollars, asked) => {
      const { claimed, open, again } = await audit(who, lines);
      const stakes = Object.fromEntries(open.map(({ id, amount }) => [id.split(".")[0], amount / 100]));
      expect({ claimed: claimed / 100, stakes }).toEqual({ claimed: dollars, stakes: asked });
      const answered = (answer) => again({ answers: Object.fromEntries(open.map(({ id }) => [id, answer])) });
      expect((await answered("claim")).claimed).toBe(open.reduce((sum, { amount }) => sum + amount, claimed));
      expect((await answered("accept")).claimed).toBe(claimed);
    },
  );
}
