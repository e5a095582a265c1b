import { parseReference } from "../areas";
import type { WorkbookEvent } from "../workbook";

// Listening has no user to tell that a cell is being edited, so it waits instead.
const PATIENTLY = { delayForCellEdit: true };

/** Reports every sheet's changes and selections, for as long as the add-in runs. */
export async function listen(tell: (event: WorkbookEvent) => void): Promise<void> {
  const telling = (event: WorkbookEvent) => (): Promise<void> => Promise.resolve(event).then(tell);
  await Excel.run(PATIENTLY, (context) => {
    const sheets = context.workbook.worksheets;
    sheets.onChanged.add(async (change) => tell(await describe(change)));
    sheets.onAdded.add(telling({ kind: "change" }));
    sheets.onDeleted.add(telling({ kind: "change" }));
    sheets.onSelectionChanged.add(telling({ kind: "selection" }));
    sheets.onActivated.add(telling({ kind: "selection" }));
    return context.sync();
  });
}

export function editingEnded(): Promise<void> {
  return Excel.run(PATIENTLY, (context) => context.workbook.load("name").context.sync());
}

async function describe({ changeType, worksheetId, address }: Excel.WorksheetChangedEventArgs): Promise<WorkbookEvent> {
  if (changeType !== "RangeEdited") return { kind: "change" };
  return Excel.run(PATIENTLY, async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(worksheetId).load("name");
    await context.sync();
    return { kind: "change", area: sheet.isNullObject ? undefined : parseReference(address, sheet.name) } as const;
  });
}
