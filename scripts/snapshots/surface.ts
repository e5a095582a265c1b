import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { FLAGS, VERDICTS } from "../../src/audit/line";
import { ELEMENT_NAMES, ELEMENTS } from "../../src/catalog/elements";
import { CATALOG } from "../../src/catalog/embedded";
import { OWN_RATE_COLUMNS } from "../../src/catalog/read-own-rates";
import { evaluate, FUNCTIONS, type WorksheetFunction } from "../../src/functions";
import { PICK_NAMES } from "../../src/taskpane/pick/pick";
import type { Surface } from "./breaks";
import * as library from "../../src";

const ROOT = join(__dirname, "../..");
const CALLS = "test/fixtures/calls.csv";

/** Calls whose JSON holds every key. */
const JSON_CALLS: Record<string, string[]> = {
  "ratebook check": ["check", "assets/samples/invoice.csv", "--calls", CALLS],
  "ratebook calls": ["calls", CALLS, "--state", "ID"],
};

async function ratebook(...args: string[]): Promise<string> {
  const command = ["--import", "tsx", "src/cli/main.ts", ...args];
  return (await promisify(execFile)(process.execPath, command, { cwd: ROOT })).stdout;
}

function keyPaths(value: unknown, path = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keyPaths(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [`${path}.${key}`, ...keyPaths(inner, `${path}.${key}`)]);
}

async function columnsOf(fn: WorksheetFunction): Promise<string[] | undefined> {
  if (fn.result === "row") return [...fn.columns];
  const tabular = fn.examples.find(({ result }) => typeof result === "object");
  return tabular && (await evaluate(fn, tabular.args))[0]?.map(String);
}

async function addFunctions({ ordered, sets }: Surface): Promise<void> {
  for (const fn of FUNCTIONS) {
    ordered[`${fn.id} arguments`] = fn.parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
    const columns = await columnsOf(fn);
    if (columns) ordered[`${fn.id} columns`] = columns;
    for (const { name, choices } of fn.parameters) if (choices) sets[`${fn.id} ${name}`] = [...choices];
  }
}

function addNames({ sets }: Surface): void {
  const rates = CATALOG.tariffs.flatMap(({ data }) => data.rates);
  for (const name of ELEMENT_NAMES) {
    sets[`element ${name}`] = [
      name,
      ...ELEMENTS[name].aliases,
      ...rates.flatMap(({ element, wording }) => (element === name ? (wording ?? []) : [])),
    ];
  }
  for (const { label, data } of CATALOG.tariffs)
    sets[`tariff ${label}`] = [data.carrier, data.legalName, ...data.aliases, ...Object.entries(data.zones).flat(2)];
  sets["own-rates columns"] = [...OWN_RATE_COLUMNS];
  sets["named cells"] = Object.values(PICK_NAMES);
  sets["verdicts and flags"] = [...VERDICTS, ...FLAGS];
}

async function addCommands({ sets }: Surface): Promise<void> {
  const commands = [...(await ratebook("--help")).matchAll(/^ {2}([a-z]+) \[options\]/gm)].map(([, name = ""]) => name);
  for (const command of commands) {
    const help = await ratebook(command, "--help");
    sets[`ratebook ${command}`] = [...help.matchAll(/^ {2}(?:-\w, )?(--[a-z-]+)/gm)].map(([, flag = ""]) => flag);
  }
  for (const [name, args] of Object.entries(JSON_CALLS))
    sets[`${name} JSON`] = keyPaths(JSON.parse(await ratebook(...args, "--json")));
}

export async function currentSurface(): Promise<Surface> {
  const surface: Surface = { ordered: {}, sets: { "library exports": Object.keys(library) } };
  await addFunctions(surface);
  addNames(surface);
  await addCommands(surface);
  return {
    ...surface,
    sets: Object.fromEntries(Object.entries(surface.sets).map(([name, items]) => [name, [...new Set(items)].sort()])),
  };
}
