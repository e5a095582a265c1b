import { useEffect } from "preact/hooks";
import { usePane } from "../../context";
import { overlap } from "../../hosts/areas";
import type { Area } from "../../workbook";

/** Tells of each change to these cells, or to the row below them, where a table grows. */
export function useEdits(cells: Area | undefined, onEdit: () => void): void {
  const { workbook } = usePane();
  useEffect(() => {
    if (!cells) return undefined;
    return workbook.subscribe((event) => {
      if (event.kind === "change" && event.area && overlap(event.area, { ...cells, rows: cells.rows + 1 })) onEdit();
    });
  }, [workbook, cells, onEdit]);
}
