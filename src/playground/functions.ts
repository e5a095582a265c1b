import type { BaseValueObject, IFunctionInfo } from "@univerjs/preset-sheets-core";
import { evaluate, FUNCTIONS, NAMESPACE, type Result, type WorksheetFunction } from "../functions";
import type { Cell, Grid } from "../values/cell";
import { RatebookError } from "../values/errors";
import * as Univer from "./univer";

/** Told of each result, with the cell whose formula asked for it. */
export type ResultListener = (sheetId: string, row: number, column: number, result: Result) => void;

const nameOf = (fn: WorksheetFunction): string => `${NAMESPACE}.${fn.id}`;

/** Univer's simple custom functions get 0 for a skipped argument and for a blank; its own kind can tell them apart. */
class TariffFunction extends Univer.BaseFunction {
  constructor(
    private readonly fn: WorksheetFunction,
    private readonly onResult: ResultListener,
  ) {
    super(nameOf(fn));
    this.minParams = 0;
    this.maxParams = fn.parameters.some((parameter) => parameter.repeating) ? 255 : fn.parameters.length;
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...args: BaseValueObject[]): BaseValueObject | InstanceType<typeof Univer.AsyncObject> {
    const { subUnitId, row, column } = this;
    const finish = (result: Result): BaseValueObject => {
      this.onResult(subUnitId ?? "", row, column, result);
      return toValueObject(result);
    };
    const result = evaluate(this.fn, args.map(toArgument));
    return result instanceof Promise ? new Univer.AsyncObject(result.then(finish)) : finish(result);
  }
}

function toArgument(value: BaseValueObject): Cell | Grid {
  if (!(value instanceof Univer.ArrayValueObject)) return toCell(value);
  return Array.from({ length: value.getRowCount() }, (_, row) =>
    Array.from({ length: value.getColumnCount() }, (_, column) => toCell(value.get(row, column) ?? undefined)),
  );
}

function toCell(value: BaseValueObject | undefined): Cell {
  return !value || value.isNull() ? null : value.getValue();
}

function toValueObject(result: Result): BaseValueObject {
  const calculateValueList = result.map((row) => row.map(toScalar));
  const [first = []] = calculateValueList;
  if (result.length === 1 && first.length === 1 && first[0]) return first[0];
  const size = { rowCount: result.length, columnCount: first.length };
  return Univer.ArrayValueObject.create({ calculateValueList, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
}

function toScalar(value: number | string | RatebookError): BaseValueObject {
  if (value instanceof RatebookError) {
    return Univer.ErrorValueObject.create(value.code === "#N/A" ? Univer.ErrorType.NA : Univer.ErrorType.VALUE);
  }
  return typeof value === "number" ? Univer.NumberValueObject.create(value) : Univer.StringValueObject.create(value);
}

function describe(fn: WorksheetFunction): IFunctionInfo {
  const { TRUE, FALSE } = Univer.BooleanNumber;
  return {
    functionName: nameOf(fn),
    functionType: Univer.FunctionType.User,
    description: fn.summary,
    abstract: fn.summary,
    functionParameter: fn.parameters.map(({ name, description, optional, repeating }) => ({
      name,
      detail: description,
      example: name,
      require: optional ? FALSE : TRUE,
      repeat: repeating ? TRUE : FALSE,
    })),
  };
}

export function registerFunctions({ univer }: Univer.Spreadsheet, onResult: ResultListener): void {
  const services = univer.__getInjector();
  services.get(Univer.IFunctionService).registerExecutors(...FUNCTIONS.map((fn) => new TariffFunction(fn, onResult)));
  services.get(Univer.IDescriptionService).registerDescriptions(FUNCTIONS.map(describe));
}
