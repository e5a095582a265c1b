// Stands in for the native side of Excel, so that Microsoft's unmodified office.js boots, dispatches custom functions
// and sends its batches. The protocol is private to @microsoft/office-js 1.1.110: keep that version pinned.

/** How the Excels are reported to differ. All three speak Windows's protocol here, and only name another platform. */
export const PROFILES = {
  Windows: { platform: "PC", blank: 0, mostBytes: null, sets: { excelapidesktop: "1.1", delayforcelledit: "1.1" } },
  Mac: { platform: "Mac", blank: 0, mostBytes: null, sets: { delayforcelledit: "1.1" } },
  web: { platform: "OfficeOnline", blank: null, mostBytes: 5_000_000, sets: {} },
} as const;
export type ProfileName = keyof typeof PROFILES;
export const PROFILE_NAMES = Object.keys(PROFILES) as ProfileName[];
/** The answer of a call whose result was too large to arrive. In Excel its cell waits for good. */
export const BUSY = -1;

export type Call = [id: string, args: unknown[]];
export type Answer = { value: unknown } | { errorCode: number; message: string };

/**
 * Requests are spelled as statements: `Worksheets.GetItem("A").GetRangeByIndexes(0,0,1,1).Formulas = [[1]]`.
 * A rule applies to each statement that holds its text; the first that does wins.
 */
export interface NativeHost {
  ready: Promise<void>;
  /** What a function receives for an empty cell. */
  blank: 0 | null;
  /** The statements of each batch that office.js flagged as a write. On the desktop such a batch erases Undo. */
  writes: string[][];
  /** While it is set, a batch fails, or waits if it asked to. */
  editing: boolean;
  /** While it is set, a write is refused. */
  readOnly: boolean;
  /** An ExcelModel's workbook. Without one, `answers` gives all that is known. */
  workbook?: object;
  /** Every statement that Excel was sent, loads left out. */
  statements: string[];
  /** What a method returns, or what loading an object gives, under Excel's capitalised property names. Null is a null object. */
  answers: [text: string, properties: object | null][];
  /** Ends the batch at that statement with one of Excel's error codes. */
  failures: [text: string, code: string][];
  call(calls: Call[]): Promise<Answer[]>;
  /** Raises a workbook event, by its number in office.js. */
  raise(type: number, details: object): void;
  raiseSelection(): void;
}

interface Step {
  Name?: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: unknown[] };
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- found by the names in a request
type Modelled = Record<string, any> | null | undefined;

interface Batch {
  Actions: (Step & { Id: number; ActionType: number; ObjectPathId: number })[];
  ObjectPaths: Record<number, Step & { ParentObjectPathId?: number; ObjectPathType: number }>;
}

/** The script to run in a page or vm context before office.js. `background` is the colour of Office's theme. */
export function nativeHostScript(profile: ProfileName = "Windows", background?: number) {
  // Under tsx, functions are compiled to call a helper of this name.
  return `((__name) => (${installNativeHost})(${JSON.stringify(PROFILES[profile])}, ${background}))((value) => value);`;
}

/** Travels as source text, so it uses nothing outside itself. */
function installNativeHost(profile: (typeof PROFILES)[ProfileName], background?: number) {
  const [RICH_API_EVENT, EXECUTE_BATCH, FUNCTION_CALL, WORKBOOK_EVENT] = [33, 93, 1, 65_536];
  const [INSTANTIATE, LOAD, METHOD, SET, TRACE] = [1, 2, 3, 4, 5];
  const [PROPERTY_PATH, SELECTION_EVENT, WRITE_FLAG, DELAY_FLAG, TOO_LARGE] = [4, 2, 1, 64, -1];
  const safeArray = (items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });
  type Done = (result: unknown) => void;

  const pending = new Map<number, (answer: Answer) => void>();
  const handlers: [id: number, handler: (id: number, events: unknown) => void][] = [];
  let nextId = 1;
  let markReady = () => {};
  const deliver = (events: unknown[][], wanted = RICH_API_EVENT) =>
    handlers.forEach(([id, handler]) => id === wanted && handler(id, safeArray(events.map(safeArray))));

  const host: NativeHost = {
    ready: new Promise((resolve) => (markReady = resolve)),
    blank: profile.blank,
    writes: [],
    editing: false,
    readOnly: false,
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
    raiseSelection: () => deliver([], SELECTION_EVENT),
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

  /** Answers to custom functions travel as batches too, and neither edit mode nor a read-only file stops them. */
  function settleCalls(batch: Batch, tooLarge: boolean): boolean {
    const calls = batch.Actions.filter(({ Name }) => Name === "SetInvocationArrayResults");
    const results = calls.flatMap(
      (action) => action.ArgumentInfo?.Arguments?.[0] as [number, boolean, never, number][],
    );
    for (const [id, ok, value, errorCode] of results) {
      pending.get(id)?.(
        tooLarge ? { errorCode: TOO_LARGE, message: "" } : ok ? { value } : { errorCode, message: value },
      );
      pending.delete(id);
    }
    const isStart = batch.Actions.some(({ Name }) => Name === "_SetOsfControlContainerReadyForCustomFunctions");
    if (isStart) markReady();
    return calls.length > 0 || isStart;
  }

  /** Finds each object of a batch in the model, once. Undefined is an object that the model does not keep. */
  function modelOf(batch: Batch) {
    const found = new Map<number, Modelled>();
    const resolved = (value: unknown, id: unknown): unknown => {
      if (Array.isArray(value)) return value.map((each, at) => resolved(each, Object(id)[at]));
      return typeof id === "number" && id > 0 ? find(id) : value;
    };
    const argumentsOf = ({ ArgumentInfo: info }: Step) =>
      resolved(info?.Arguments ?? [], info?.ReferencedObjectPathIds) as unknown[];
    function find(id: number): Modelled {
      const step = batch.ObjectPaths[id];
      if (!step?.ParentObjectPathId) return host.workbook as Modelled;
      if (!found.has(id)) {
        const [parent, name] = [find(step.ParentObjectPathId), step.Name || "GetItem"];
        found.set(id, step.ObjectPathType === PROPERTY_PATH ? parent?.[name] : parent?.[name]?.(...argumentsOf(step)));
      }
      return found.get(id);
    }
    return (action: Batch["Actions"][0]): unknown => {
      const [object, args] = [find(action.ObjectPathId), argumentsOf(action)];
      if (action.ActionType === SET) return void object?.[`set${action.Name}`]?.(...args);
      if (action.ActionType === METHOD) return object?.[action.Name!]?.(...args);
      return object && (action.ActionType === LOAD ? object.load?.() : {});
    };
  }

  const failed = (Code: string) => ({ Error: { Code, Message: `${Code} from the stand-in.` } });

  function execute(batch: Batch, isWrite: boolean) {
    const [Results, inModel, sent] = [[] as object[], modelOf(batch), [] as string[]];
    if (isWrite) host.writes.push(sent);
    for (const action of batch.Actions) {
      let statement = spellPath(batch, action.ObjectPathId);
      if (action.ActionType === METHOD) statement += `.${action.Name}(${spellArguments(batch, action)})`;
      if (action.ActionType === SET) statement += `.${action.Name} = ${spellArguments(batch, action)}`;
      const failure = host.failures.find(([text]) => statement.includes(text));
      if (failure) return failed(failure[1]);
      sent.push(statement);
      if (action.ActionType !== LOAD) host.statements.push(statement);

      const mayBeNull = /OrNullObject\([^)]*\)$/.test(statement);
      let [, properties] = host.answers.find(([text]) => statement.includes(text)) ?? [];
      try {
        if (properties === undefined) properties = inModel(action) as object | null | undefined;
      } catch (error) {
        return failed((error as Error).message);
      }
      if (properties === undefined) properties = mayBeNull ? null : { _Items: [], ReadOnly: host.readOnly };
      if ([LOAD, METHOD, TRACE].includes(action.ActionType)) Results.push({ ActionId: action.Id, Value: properties });
      if (action.ActionType === INSTANTIATE && mayBeNull)
        Results.push({ ActionId: action.Id, Value: properties && {} });
    }
    return { Results };
  }

  function receive(request: string, flags: number, answer: (body: object) => void) {
    const batch: Batch = JSON.parse(request);
    const tooLarge = profile.mostBytes !== null && new TextEncoder().encode(request).length > profile.mostBytes;
    if (settleCalls(batch, tooLarge)) answer({ Results: [] });
    else if (tooLarge) answer(failed("RequestPayloadSizeLimitExceeded"));
    else if (host.editing && flags & DELAY_FLAG) setTimeout(() => receive(request, flags, answer), 10);
    else if (host.editing) answer(failed("InvalidOperationInCellEditMode"));
    else if (host.readOnly && flags & WRITE_FLAG) answer(failed("AccessDenied"));
    else answer(execute(batch, Boolean(flags & WRITE_FLAG)));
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
    GetSupportedMatrix: () => JSON.stringify({ ...sets, ...profile.sets }),
    GetHostFullVersion: () => "16.0.0.1",
    ...(background && { GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: background }) }),
    GetSettings: () => ({ Read() {} }),
  };
  const reply = (done: Done, ...values: unknown[]) => setTimeout(() => done(safeArray([0, ...values])));
  const external = {
    // The last flag starts custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext() {
      const { OfficeExt } = globalThis as NonNullable<Modelled>;
      OfficeExt.HostName.Host.getInstance().platformRemappings.win32 = profile.platform;
      return context;
    },
    RegisterEvent(id: number, _target: string, handler: (typeof handlers)[0][1], done: Done) {
      handlers.push([id, handler]);
      reply(done);
    },
    UnregisterEvent: (_id: number, _target: string, done: Done) => reply(done),
    Execute(id: number, parameters: string[][], done: Done) {
      if (id !== EXECUTE_BATCH) throw new Error(`native host: dispatch id ${id} is not implemented`);
      receive(parameters[0]![4]!, Number(parameters[0]![6]), (body) =>
        reply(done, safeArray([200, safeArray([]), JSON.stringify(body)])),
      );
    },
  };
  Object.assign(globalThis, { nativeHost: host, external });
  if (profile.platform === "Mac" && typeof HTMLAnchorElement !== "undefined") {
    // Apple's web view ignores a download and print(), without a word.
    HTMLAnchorElement.prototype.click = globalThis.print = () => {};
  }
}
