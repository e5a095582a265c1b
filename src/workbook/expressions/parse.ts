import type { Cell, Grid } from "../../values/cell";

/** An operator is a call whose name is its sign. */
export type Expression =
  { value: Cell } | { values: Grid } | { reference: string } | { name: string; args: Expression[] };

const TEXT = /"(?:[^"]|"")*"/;
const SIGN = /<>|<=|>=|[-+*/&=<>(),%{};]/;
/** A number, a function's name, or a reference with its quoted sheet and its brackets. */
const WORD = /(?:'(?:[^']|'')+'|\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\]|[\p{L}\p{N}_.$:!\\])+/u;
const TOKEN = new RegExp(`${TEXT.source}|${SIGN.source}|${WORD.source}`, "gsu");
/** From the loosest to the tightest. */
const OPERATORS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"]];

/** Undefined for what this parser does not know, such as a power. */
export function parseExpression(text: string): Expression | undefined {
  if (text.replace(TOKEN, "").trim() !== "") return undefined;
  const tokens: string[] = text.match(TOKEN) ?? [];
  const take = (...signs: string[]): string | undefined =>
    signs.includes(tokens[0] ?? "") ? tokens.shift() : undefined;
  const call = (name: string, ...args: (Expression | undefined)[]): Expression | undefined =>
    args.every((each) => each !== undefined) ? { name, args } : undefined;

  function operand(): Expression | undefined {
    const token = tokens.shift() ?? "";
    if (token === "-") return call("-", { value: 0 }, operand());
    if (token === "(") {
      const inner = operation(0);
      return take(")") ? inner : undefined;
    }
    if (token === "{") return arrayConstant();
    if (token.startsWith('"')) return { value: token.slice(1, -1).replaceAll('""', '"') };
    if (/^(\d+\.?\d*|\.\d+)$/.test(token)) return { value: Number(take("%") ? `${token}e-2` : token) };
    if (!WORD.test(token)) return undefined;
    if (!take("(")) return /^(true|false)$/i.test(token) ? { value: /^t/i.test(token) } : { reference: token };
    const args = [operation(0)];
    while (take(",")) args.push(operation(0));
    return take(")") ? call(token.toUpperCase(), ...args) : undefined;
  }

  function arrayConstant(): Expression | undefined {
    const values: Cell[][] = [];
    for (let sign: string | undefined = ";"; sign; sign = take(",", ";")) {
      const item = operand();
      if (!item || !("value" in item)) return undefined;
      if (sign === ";") values.push([]);
      values.at(-1)?.push(item.value);
    }
    return take("}") ? { values } : undefined;
  }

  function operation(level: number): Expression | undefined {
    const signs = OPERATORS[level];
    if (!signs) return operand();
    let left = operation(level + 1);
    for (let sign = take(...signs); sign; sign = take(...signs)) left = call(sign, left, operation(level + 1));
    return left;
  }

  const expression = operation(0);
  return tokens.length === 0 ? expression : undefined;
}
