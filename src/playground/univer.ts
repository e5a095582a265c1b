// All that we use of Univer. The build makes a script of its own from this file; other files import only types from Univer.
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import highlightWords from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import dropDownWords from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { createUniver, greenTheme, LocaleType, mergeLocales } from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";

export { CFRuleType, CFValueType } from "@univerjs/preset-sheets-conditional-formatting";
export {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  FormulaDataModel,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  ILayoutService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
export {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  CommandType,
  DataValidationRenderMode,
  HorizontalAlign,
  IUndoRedoService,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";

export type Spreadsheet = ReturnType<typeof createUniver>;

export function startUniver(container: HTMLElement, darkMode: boolean): Spreadsheet {
  return createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales([coreWords, dropDownWords, highlightWords]) },
    theme: greenTheme,
    darkMode,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
      UniverSheetsConditionalFormattingPreset(),
    ],
  });
}
