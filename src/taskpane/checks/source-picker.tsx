import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { fileSource, selectionSource, type Source } from "./source";
import { Button, DropZone, Select, useWatched } from "../components";
import { usePane } from "../context";
import type { Table, Workbook } from "../../workbook/workbook";

const isRegisterTable = (name: string): boolean => /^Ratebook[A-Z]/.test(name);
const CHANGES = ["change", "selection"] as const;
const readTables = (workbook: Workbook): Promise<Table[]> => workbook.tables();

interface SourcePickerProps {
  /** "Invoice file". */
  fileLabel: string;
  shown: boolean;
  disabled: boolean;
  /** The source is found inside the caller's action, which tells of any failure. */
  onPick: (find: () => Source | Promise<Source>) => void;
  /** The offer of an invented sample. */
  children: ComponentChildren;
}

/** The other way in: the selected cells, or a table. */
export function CellsPicker({
  shown,
  disabled,
  onPick,
}: Pick<SourcePickerProps, "shown" | "disabled" | "onPick">): JSX.Element {
  const { workbook, ownRates } = usePane();
  const { value: all = [] } = useWatched(workbook, readTables, shown ? CHANGES : undefined);
  const tables = all.map(({ name }) => name).filter((name) => name !== ownRates?.name && !isRegisterTable(name));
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

export function SourcePicker({ fileLabel, children, ...cells }: SourcePickerProps): JSX.Element {
  return (
    <>
      <DropZone
        label={fileLabel}
        title="Drop a file here"
        hint="CSV, text or xlsx. It is read on this computer."
        disabled={cells.disabled}
        onFiles={([file]) => file && cells.onPick(() => fileSource(file))}
      />
      <CellsPicker {...cells} />
      {children}
    </>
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
