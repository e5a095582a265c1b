import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Box } from "../files/write/sheet";
import type { Workbook } from "../workbook/workbook";
import { rangeGrown, SPARE_COLUMNS, SPARE_ROWS } from "./cells";
import { ErrorMessages } from "./error-messages";
import { writeExample } from "./example";
import { connectFileButtons } from "./file-buttons";
import { registerFunctions } from "./functions";
import { Keeper, KEEPING_TEXTS } from "./kept";
import { PLAIN } from "./layout";
import { DARK_SCHEME, element } from "./page";
import { CommandType, IUndoRedoService, startUniver, type Spreadsheet } from "./univer";
import { UniverWorkbook } from "./univer-workbook";
import "./playground.css";

function rendered({ univerAPI: api }: Spreadsheet): Promise<void> {
  return new Promise((resolve) => {
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => {
      if (stage === api.Enum.LifecycleStages.Rendered) resolve();
    });
  });
}

/** A spill that runs off its sheet fails, so the sheet grows and is calculated again. */
function makeRoom({ univerAPI }: Spreadsheet, sheet: FWorksheet, spill: Box): void {
  const [height, width] = [sheet.getMaxRows(), sheet.getMaxColumns()];
  // The result for whole columns is as tall as the sheet, and would grow with it for ever.
  if (spill.rows === height || spill.columns === width) return;
  if (spill.row + spill.rows <= height && spill.column + spill.columns <= width) return;
  setTimeout(() => {
    rangeGrown(sheet, spill);
    univerAPI.getFormula().executeCalculation();
  });
}

async function start(): Promise<Workbook> {
  const keeper = await Keeper.open((state) => {
    element("keeping").textContent = KEEPING_TEXTS[state];
    element("keeping").dataset.state = state;
  });
  const { found } = keeper;
  const spreadsheet = startUniver(element("grid"), DARK_SCHEME.matches);
  DARK_SCHEME.addEventListener("change", ({ matches }) => spreadsheet.univerAPI.toggleDarkMode(matches));
  const blank = new URLSearchParams(location.search).has("blank");
  const name = blank ? "Sheet1" : "Example";
  const first = { id: "first", name, rowCount: SPARE_ROWS, columnCount: SPARE_COLUMNS, defaultStyle: PLAIN };
  const ready = rendered(spreadsheet);
  const book = spreadsheet.univerAPI.createWorkbook(found?.book ?? { name: "Ratebook", sheets: { first } });
  await ready;

  const settings = new Map(Object.entries(found?.settings ?? {}));
  const workbook = new UniverWorkbook(spreadsheet, book, settings, () => keeper.changed());
  const messages = new ErrorMessages(book, workbook);
  registerFunctions(spreadsheet, (sheetId, row, column, result) => {
    const sheet = book.getSheetBySheetId(sheetId);
    if (!sheet) return;
    messages.record(sheet, row, column, result);
    makeRoom(spreadsheet, sheet, { row, column, rows: result.length, columns: result[0]?.length ?? 0 });
  });
  const showMessage = async (): Promise<void> => {
    const error = await messages.selected();
    element("message").textContent = error ? `${error.code} ${error.message}` : "";
  };
  workbook.subscribe(() => void showMessage());
  spreadsheet.univerAPI.getFormula().calculationResultApplied(() => void showMessage());

  // Spills and the reasons for errors are not kept.
  if (found) spreadsheet.univerAPI.getFormula().executeCalculation();
  else if (!blank) await writeExample(workbook, first.name);
  spreadsheet.univer.__getInjector().get(IUndoRedoService).clearUndoRedo(book.id);
  keeper.start(() => ({ book: book.save(), settings: Object.fromEntries(settings) }));
  spreadsheet.univerAPI.addEvent(spreadsheet.univerAPI.Event.CommandExecuted, ({ id, type }) => {
    if (type === CommandType.MUTATION && !/^(?:doc|formula)\.mutation\.(?!.*defined-name)/.test(id)) keeper.changed();
  });
  connectFileButtons(workbook, keeper);
  return workbook;
}

window.ratebookPane = new Promise((resolve) => (window.ratebookPaneReady = resolve));
window.ratebookWorkbook = start();
// Only now, so that the frame never looks for the workbook before it is promised.
element("pane").setAttribute("src", "workbook-pane.html");
