import { parseReference } from "../areas";
import type { WorkbookEvent } from "../workbook";
import { patiently } from "./batch";

/** Reports every sheet's changes and selections, for as long as the add-in runs. */
export function listen(tell: (event: WorkbookEvent) => void): Promise<void> {
  const telling = (event: WorkbookEvent) => (): Promise<void> => Promise.resolve(event).then(tell);
  return patiently((book, sync) => {
    const sheets = book.worksheets;
    sheets.onChanged.add(async (change) => tell(await describe(change)));
    sheets.onAdded.add(telling({ kind: "change" }));
    sheets.onDeleted.add(telling({ kind: "change" }));
    sheets.onActivated.add(telling({ kind: "selection" }));
    // Office.js registers the sheets' event of this name as a write, which erases Undo. The workbook's is none.
    book.onSelectionChanged.add(telling({ kind: "selection" }));
    return sync();
  });
}

async function describe({ changeType, worksheetId, address }: Excel.WorksheetChangedEventArgs): Promise<WorkbookEvent> {
  if (changeType !== "RangeEdited") return { kind: "change" };
  return patiently(async (book, sync) => {
    const sheet = book.worksheets.getItemOrNullObject(worksheetId).load("name");
    await sync();
    return { kind: "change", area: sheet.isNullObject ? undefined : parseReference(address, sheet.name) };
  });
}
