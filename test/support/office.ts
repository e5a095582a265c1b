import { readFileSync } from "node:fs";
import { join } from "node:path";
import vm from "node:vm";
import { BUSY, nativeHostScript, type Answer, type Call, type NativeHost, type ProfileName } from "./native-host";

export const OFFICE_JS = join(__dirname, "../../node_modules/@microsoft/office-js/dist");
const DIST = join(__dirname, "../../dist");
const BASE = "https://localhost/office/";
const ERROR_CODES: Record<number, string> = { [BUSY]: "#BUSY!", 1: "#N/A", 6: "#NUM!", 7: "#VALUE!" };
// Globals of a vm context are slow to look up; binding the built-ins once keeps timings fair.
const BUILT_INS = "Math, Number, String, Array, Object, Map, BigInt";

export interface FunctionMetadata {
  id: string;
  helpUrl: string;
  parameters: { dimensionality?: string; repeating?: boolean }[];
}

/** Boots Microsoft's office.js, and then this script, in a context with no DOM and no network. */
export async function bootOffice(script = "", profile?: ProfileName) {
  const run = (source: string, filename?: string) => vm.runInContext(source, page, { filename });
  const load = (file: string) => run(readFileSync(join(OFFICE_JS, file), "utf8"), file);
  const head = {
    appendChild: (element: { src: string; onload(): void }) =>
      setTimeout(() => {
        load(element.src.slice(BASE.length));
        element.onload();
      }),
  };
  const scripts = [{ src: `${BASE}office.js`, getAttribute() {} }];
  // Office.js leaves long timers behind, which must not keep Node running.
  const timer = (work: () => void, ms = 0) => (ms < 1000 ? setTimeout(work, ms) : setTimeout(work, ms).unref());
  const page = vm.createContext({
    ...{ console, performance, setTimeout: timer, clearTimeout, setInterval, clearInterval },
    ...{ TextDecoder, TextEncoder, URL, name: "", history: {}, addEventListener() {} },
    location: { hash: "", search: "", protocol: "https:", href: "https://localhost/" },
    navigator: { userAgent: "node" },
    document: {
      readyState: "complete",
      addEventListener() {},
      createElement: () => ({ setAttribute() {} }),
      getElementsByTagName: (tag: string) => (tag === "script" ? scripts : [head]),
    },
  });

  run(`var window = this, self = this, top = this, parent = this; ${nativeHostScript(profile)}`);
  load("office.js");
  run(`(function (${BUILT_INS}) {${script}\n}).call(this, ${BUILT_INS}); Office.onReady(() => {})`, "functions.js");
  const host: NativeHost = page.nativeHost;
  await host.ready;
  return { host, globals: { Office: page.Office, Excel: page.Excel, OfficeExtension: page.OfficeExtension } };
}

/** The built add-in. `call([[id, args], …])` goes through Microsoft's dispatcher and answers as a cell would see it. */
export async function bootAddIn(profile?: ProfileName) {
  const functions: FunctionMetadata[] = JSON.parse(readFileSync(join(DIST, "functions.json"), "utf8")).functions;
  const { host, globals } = await bootOffice(readFileSync(join(DIST, "functions.js"), "utf8"), profile);
  const asExcelSends = ([id, args]: Call): Call => [
    id,
    padded(
      functions.find((fn) => fn.id === id)!,
      args,
    ),
  ];
  return {
    host,
    globals,
    functions,
    call: async (calls: Call[]) => (await host.call(calls.map(asExcelSends))).map(asSeen),
  };
}

/** Excel pads omitted arguments with null, and wraps a single value that is given for a range. */
function padded({ parameters }: FunctionMetadata, args: unknown[]) {
  return parameters.map(({ dimensionality, repeating }, index) => {
    const wrap = (value: unknown) =>
      value !== null && dimensionality === "matrix" && !Array.isArray(value) ? [[value]] : value;
    return repeating ? args.slice(index).map(wrap) : wrap(args[index] ?? null);
  });
}

function asCell(value: unknown) {
  const { type, basicValue, message = "" } = Object(value);
  return type === "Error" ? { error: basicValue, message } : value;
}

function asSeen(answer: Answer): unknown {
  if ("errorCode" in answer) return { error: ERROR_CODES[answer.errorCode] ?? "failed", message: answer.message };
  if (!Array.isArray(answer.value)) return asCell(answer.value);
  const rows = Array.from(answer.value, (row: unknown[]) => Array.from(row, asCell));
  return rows.length === 1 && rows[0]!.length === 1 ? rows[0]![0] : rows;
}
