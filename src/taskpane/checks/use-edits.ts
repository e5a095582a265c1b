import { useEffect } from "preact/hooks";
import { useOpenChecks } from "./open-checks";
import { usePane } from "../context";
import { overlap } from "../../workbook/areas";
import type { Area } from "../../workbook/workbook";

/** Notes each change to these cells, or to the row below them, where a table grows. */
export function useEdits(cells: Area | undefined): void {
  const { workbook } = usePane();
  const { noteEdit } = useOpenChecks();
  useEffect(() => {
    if (!cells) return undefined;
    return workbook.subscribe((event) => {
      if (event.kind === "change" && event.area && overlap(event.area, { ...cells, rows: cells.rows + 1 }))
        noteEdit(cells);
    });
  }, [workbook, cells, noteEdit]);
}
