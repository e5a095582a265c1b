// Stands in for the native side of Excel for Windows, so that Microsoft's unmodified office.js boots, dispatches custom
// functions and sends its batches. The protocol is private to @microsoft/office-js 1.1.110: keep that version pinned.

export type Call = [id: string, args: unknown[]];
export type Answer = { value: unknown } | { errorCode: number; message: string };

/**
 * Requests are spelled as statements: `Worksheets.GetItem("A").GetRangeByIndexes(0,0,1,1).Formulas = [[1]]`.
 * A rule applies to each statement that holds its text; the first that does wins.
 */
export interface NativeHost {
  ready: Promise<void>;
  /** Every statement that Excel was sent, loads left out. */
  statements: string[];
  /** What a method returns, or what loading an object gives, under Excel's capitalised property names. Null is a null object. */
  answers: [text: string, properties: object | null][];
  /** Ends the batch at that statement with one of Excel's error codes. */
  failures: [text: string, code: string][];
  call(calls: Call[]): Promise<Answer[]>;
  /** Raises a workbook event, by its number in office.js. */
  raise(type: number, details: object): void;
}

interface Step {
  Name?: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: unknown[] };
}

interface Batch {
  Actions: (Step & { Id: number; ActionType: number; ObjectPathId: number })[];
  ObjectPaths: Record<number, Step & { ParentObjectPathId?: number; ObjectPathType: number }>;
}

/** The script to run in a page or vm context before office.js. `background` is the colour of Office's theme. */
export function nativeHostScript(background?: number) {
  // Under tsx, functions are compiled to call a helper of this name.
  return `((__name) => (${installNativeHost})(${background}))((value) => value);`;
}

/** Travels as source text, so it uses nothing outside itself. */
function installNativeHost(background?: number) {
  const [RICH_API_EVENT, EXECUTE_BATCH, FUNCTION_CALL, WORKBOOK_EVENT] = [33, 93, 1, 65_536];
  const [INSTANTIATE, LOAD, METHOD, SET, TRACE] = [1, 2, 3, 4, 5];
  const PROPERTY_PATH = 4;
  const safeArray = (items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });
  type Done = (result: unknown) => void;

  const pending = new Map<number, (answer: Answer) => void>();
  const handlers: ((id: number, events: unknown) => void)[] = [];
  let nextId = 1;
  let markReady = () => {};
  const deliver = (events: unknown[][]) =>
    handlers.forEach((handler) => handler(RICH_API_EVENT, safeArray(events.map(safeArray))));

  const host: NativeHost = {
    ready: new Promise((resolve) => (markReady = resolve)),
    statements: [],
    answers: [],
    failures: [],
    call(calls) {
      const ids = calls.map(() => nextId++);
      const answers = ids.map((id) => new Promise<Answer>((resolve) => pending.set(id, resolve)));
      deliver(
        calls.map(([functionName, parameterValues], index) => {
          const invocation = { invocationId: ids[index], functionName, parameterValues, flags: 0 };
          return [FUNCTION_CALL, 1000, "", JSON.stringify(invocation), "", false];
        }),
      );
      return Promise.all(answers);
    },
    raise: (type, details) => deliver([[WORKBOOK_EVENT, type, "Workbook", JSON.stringify(details), "", false]]),
  };

  function spellArguments(batch: Batch, { ArgumentInfo: info }: Step): string {
    const spell = (value: unknown, index: number) => {
      const object = info?.ReferencedObjectPathIds?.[index];
      return typeof object === "number" && object > 0 ? spellPath(batch, object) : JSON.stringify(value);
    };
    return (info?.Arguments ?? []).map(spell).join();
  }

  function spellPath(batch: Batch, id: number): string {
    const step = batch.ObjectPaths[id];
    if (!step?.ParentObjectPathId) return "";
    const own =
      step.ObjectPathType === PROPERTY_PATH ? step.Name : `${step.Name || "GetItem"}(${spellArguments(batch, step)})`;
    return [spellPath(batch, step.ParentObjectPathId), own].filter(Boolean).join(".");
  }

  function settleCalls(results: [id: number, ok: boolean, value: never, errorCode: number][]) {
    for (const [id, ok, value, errorCode] of results) {
      pending.get(id)?.(ok ? { value } : { errorCode, message: value });
      pending.delete(id);
    }
  }

  function execute(batch: Batch) {
    const Results = [];
    for (const action of batch.Actions) {
      if (action.Name === "_SetOsfControlContainerReadyForCustomFunctions") markReady();
      if (action.Name === "SetInvocationArrayResults") {
        settleCalls(action.ArgumentInfo?.Arguments?.[0] as never);
        continue;
      }
      let statement = spellPath(batch, action.ObjectPathId);
      if (action.ActionType === METHOD) statement += `.${action.Name}(${spellArguments(batch, action)})`;
      if (action.ActionType === SET) statement += `.${action.Name} = ${spellArguments(batch, action)}`;
      const failure = host.failures.find(([text]) => statement.includes(text));
      if (failure) return { Error: { Code: failure[1], Message: `${failure[1]} from the stand-in.` } };
      if (action.ActionType !== LOAD) host.statements.push(statement);

      const mayBeNull = /OrNullObject\([^)]*\)$/.test(statement);
      const [, properties = mayBeNull ? null : { _Items: [] }] =
        host.answers.find(([text]) => statement.includes(text)) ?? [];
      if ([LOAD, METHOD, TRACE].includes(action.ActionType)) Results.push({ ActionId: action.Id, Value: properties });
      if (action.ActionType === INSTANTIATE && mayBeNull)
        Results.push({ ActionId: action.Id, Value: properties && {} });
    }
    return { Results };
  }

  // Office.js refuses a call that is newer than these sets, which are the least that manifest.xml asks for.
  const sets = { excelapi: "1.12", customfunctions: "1.8", customfunctionsruntime: "1.4", sharedruntime: "1.1" };
  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "test",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 2,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetSupportedMatrix: () => JSON.stringify(sets),
    ...(background && { GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: background }) }),
    GetSettings: () => ({ Read() {} }),
  };
  const reply = (done: Done, ...values: unknown[]) => setTimeout(() => done(safeArray([0, ...values])));
  const external = {
    // The last flag starts custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => context,
    RegisterEvent(id: number, _target: string, handler: (typeof handlers)[0], done: Done) {
      if (id === RICH_API_EVENT) handlers.push(handler);
      reply(done);
    },
    UnregisterEvent: (_id: number, _target: string, done: Done) => reply(done),
    Execute(id: number, parameters: string[][], done: Done) {
      if (id !== EXECUTE_BATCH) throw new Error(`native host: dispatch id ${id} is not implemented`);
      const body = execute(JSON.parse(parameters[0]![4]!));
      reply(done, safeArray([200, safeArray([]), JSON.stringify(body)]));
    },
  };
  Object.assign(globalThis, { nativeHost: host, external });
}
