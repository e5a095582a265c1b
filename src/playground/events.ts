import type { FUniver } from "@univerjs/presets";
import type { WorkbookEvent } from "../workbook/workbook";
import { areaOf } from "./cells";

const RESHAPING = /^sheet\.mutation\.((insert|remove)-(sheet|rows?|col)|set-worksheet-name)$|-defined-name$/;
const SELECTING = /^sheet\.operation\.set-(selections|worksheet-active)$/;

export function subscribe(api: FUniver, listener: (event: WorkbookEvent) => void): () => void {
  // Univer tells us in the middle of a command, when the workbook may be half changed.
  const tell = (event: WorkbookEvent): void => queueMicrotask(() => listener(event));
  const subscriptions = [
    api.addEvent(api.Event.SheetValueChanged, ({ effectedRanges }) => {
      for (const range of effectedRanges) tell({ kind: "change", area: areaOf(range) });
    }),
    api.addEvent(api.Event.CommandExecuted, ({ id }) => {
      if (RESHAPING.test(id)) tell({ kind: "change" });
      else if (SELECTING.test(id)) tell({ kind: "selection" });
    }),
  ];
  return () => subscriptions.forEach((subscription) => subscription.dispose());
}
