import { formatDay } from "../../values/calendar";
import { RatebookError } from "../../values/errors";
import { countOf } from "../../values/names";
import {
  type Argument,
  declare,
  type Output,
  type Result,
  type WholeParameter,
  type WorksheetFunction,
} from "../declaration";
import { explain, type Explanation } from "../explain";
import { functionFinder } from "../find-function";
import { text } from "../parameters";

const theirArguments: WholeParameter<readonly Argument[]> = {
  kind: "arguments",
  description: "That function's own arguments, in its order.",
  optional: true,
  repeating: true,
  readWhole: (values) => values,
  show: (values) => countOf(values.length, "argument"),
};

// Errors are spelt out, since some builds of Excel hide their messages.
function resultRows(fn: WorksheetFunction, result: Result): Result {
  const [only, ...others] = result.length === 1 ? (result[0] ?? []) : [];
  if (only === undefined || others.length > 0) {
    const spelt = (cell: Output): Output => (cell instanceof RatebookError ? `${cell.code} ${cell.message}` : cell);
    return [["Result", fn.result === "row" ? fn.columns.join(", ") : fn.id], ...result.map((row) => row.map(spelt))];
  }
  if (only instanceof RatebookError) return [["Result", only.message, only.code]];
  return [["Result", fn.result === "date" ? formatDay(Number(only)) : fn.id, only]];
}

function toTable(fn: WorksheetFunction, { working, result }: Explanation): Result {
  const rows: Result = [
    ["Step", "Working", "Value"],
    ...working.map(({ kind, label, detail, value }) => [kind === "input" ? `Input: ${label}` : label, detail, value]),
    ...resultRows(fn, result),
  ];
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return rows.map((row) => [...row, ...Array<string>(width - row.length).fill("")]);
}

export function explainFunction(functions: readonly WorksheetFunction[]): WorksheetFunction {
  const find = functionFinder(functions);
  return declare({
    id: "EXPLAIN",
    group: "Checks",
    summary: "Spills the working of any other function: inputs as read, each step, the rounding, sources and caveats.",
    notes: "It ends on the function's result. An error is given as text, with its reason.",
    parameters: { functionName: text('The function to explain, such as "CHARGE".'), args: theirArguments },
    result: "table",
    examples: [
      {
        args: ["EFFECTIVEPVU", "40%", "10%"],
        result: [
          ["Step", "Working", "Value"],
          ["Input: pvuA", "40%", ""],
          ["Input: pvuB", "10%", ""],
        ],
        note: "The first rows of the working.",
      },
    ],
    run({ functionName, args }, { catalog }) {
      const fn = find(functionName);
      const explanation = explain(fn, args, catalog);
      return explanation instanceof Promise ? explanation.then((done) => toTable(fn, done)) : toTable(fn, explanation);
    },
  });
}
