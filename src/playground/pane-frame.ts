// The pane has a frame of its own, as in Excel, so that its styles, width and keys do not mix with the grid's.
import { mountPane } from "../taskpane/mount";
import { WorkbookError, type Workbook } from "../workbook/workbook";
import { DARK_SCHEME, element } from "./page";

/** An error from the other window is no instance of this one's classes, so make it one. */
function rethrowHere(error: unknown): never {
  if ((error as Error | undefined)?.name === "WorkbookError") Object.setPrototypeOf(error, WorkbookError.prototype);
  throw error;
}

function fromParent(workbook: Workbook): Workbook {
  return new Proxy(workbook, {
    get(target, key: keyof Workbook) {
      if (key === "subscribe") return target.subscribe.bind(target);
      const method = Reflect.get(target, key) as ((...args: unknown[]) => Promise<unknown>) | undefined;
      return method && ((...args: unknown[]) => Promise.resolve(method.apply(target, args)).catch(rethrowHere));
    },
  });
}

function followScheme(): void {
  document.documentElement.dataset.theme = DARK_SCHEME.matches ? "dark" : "light";
}

followScheme();
DARK_SCHEME.addEventListener("change", followScheme);
void parent.ratebookWorkbook.then((workbook) => {
  parent.ratebookPaneReady(mountPane(element("root"), fromParent(workbook)));
});
