import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Claim } from "../../disputes/claim";
import type { BillsWork } from "./use-bills";
import type { BillOutputs } from "./use-outputs";

/** All that the parts of the Bills screen can do. */
export interface Desk extends BillsWork, BillOutputs {
  busy: boolean;
  /** Files that arrive during other work wait for it. */
  openFiles: (files: File[]) => void;
  /** Opens a bill's notice, or the first that is still to be sent. */
  draftNotice: (claim?: Claim) => void;
}

export const DeskContext = createContext<Desk | undefined>(undefined);

export function useDesk(): Desk {
  const desk = useContext(DeskContext);
  if (!desk) throw new Error("A part of the Bills screen was rendered outside it");
  return desk;
}
