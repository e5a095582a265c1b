import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { selectionSource, type Source } from "./source";
import { Button, Select, useWatched } from "../components";
import { usePane } from "../context";
import type { Table, Workbook } from "../../workbook/workbook";

const isOurs = (name: string): boolean => /^Ratebook[A-Z]/.test(name);
const CHANGES = ["change", "selection"] as const;
const readTables = (workbook: Workbook): Promise<Table[]> => workbook.tables();

interface CellsPickerProps {
  shown: boolean;
  disabled: boolean;
  /** The source is found inside the caller's action, which tells of any failure. */
  onPick: (find: () => Source | Promise<Source>) => void;
}

/** The other way in: the selected cells, or a table. */
export function CellsPicker({ shown, disabled, onPick }: CellsPickerProps): JSX.Element {
  const { workbook, ownRates } = usePane();
  const { value: all = [] } = useWatched(workbook, readTables, shown ? CHANGES : undefined);
  const tables = all.map(({ name }) => name).filter((name) => name !== ownRates?.name && !isOurs(name));
  return (
    <div class="stack tight">
      <div class="spread">
        <p class="caption">Already on a sheet? Select it, or any one of its cells.</p>
        <Button disabled={disabled} onClick={() => onPick(() => selectionSource(workbook))}>
          Use selection
        </Button>
      </div>
      {tables.length > 0 && (
        <Select
          label="Or a table in this workbook"
          value={undefined}
          choices={tables}
          disabled={disabled}
          onChange={(name) => onPick(() => ({ kind: "table", name }))}
        />
      )}
    </div>
  );
}

interface SourceHeadingProps {
  source: Source;
  caption: string;
  closeLabel: string;
  disabled: boolean;
  onClose: () => void;
}

export function SourceHeading({ source, caption, closeLabel, disabled, onClose }: SourceHeadingProps): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that opened the source is gone, and would take the keyboard's place with it.
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body)
      heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div class="spread">
      <div>
        <h2 ref={heading} tabIndex={-1}>
          {source.name}
        </h2>
        <p class="caption">{caption}</p>
      </div>
      <Button label={closeLabel} disabled={disabled} onClick={onClose}>
        Close
      </Button>
    </div>
  );
}
