import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { RateBook } from "../catalog/find-rate";
import type { Workbook } from "../workbook/workbook";
import type { Errand } from "./errand";
import type { OwnRatesTable } from "./own-rates/table";
import type { TariffPick } from "./pick/pick";

/** What every screen is given. It follows the workbook. */
export interface Pane {
  workbook: Workbook;
  /** Undefined until all three named cells can be read. */
  pick: TariffPick | undefined;
  ownRates: OwnRatesTable | undefined;
  /** The catalog, with the own rates unless a row of theirs is bad: then `ownRates.refusal` says why. */
  book: RateBook;
  /** If so, dates are written as text: see `dateEntry`. */
  dates1904: boolean;
  /** Writes to the named cells, creating them if need be. */
  setPick: (pick: Partial<TariffPick>) => Promise<void>;
  /** Opens the screen with this id. */
  show: (screen: string, errand?: Errand) => void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("A screen was rendered outside the pane");
  return pane;
}
