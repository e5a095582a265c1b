import { type Action, Button } from "../components";
import { usePane } from "../context";
import { insertAtSelection, type Insertion, insertOnNewSheet } from "./insert";
import { toLabel } from "../places";
import type { Area } from "../../workbook/workbook";

/** Inserts at the selection. Where that is taken, a formula that spills is offered a new sheet of the given name. */
export function useInsert(action: Action): (prepare: () => Promise<Insertion>, sheetName: string) => void {
  const { workbook } = usePane();
  const done = (area: Area): string => `Inserted in ${toLabel(area)}.`;
  return (prepare, sheetName) =>
    action.run(async () => {
      const insertion = await prepare();
      const inserted = await insertAtSelection(workbook, insertion);
      if ("area" in inserted) return done(inserted.area);
      const useNewSheet = (): void =>
        action.run(async () => done(await insertOnNewSheet(workbook, await prepare(), sheetName)));
      return {
        tone: "warning",
        text: `${inserted.obstacle} Nothing was changed. Select a free cell and try again.`,
        actions: insertion.result.length > 1 && <Button onClick={useNewSheet}>Insert on a new sheet</Button>,
      };
    });
}
