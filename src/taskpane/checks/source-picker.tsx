import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { fileSource, selectionSource, type Source } from "./source";
import { Button, Select, useWatched } from "../components";
import { usePane } from "../context";
import type { Table, Workbook } from "../../workbook/workbook";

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

export function SourcePicker({ fileLabel, shown, disabled, onPick, children }: SourcePickerProps): JSX.Element {
  const { workbook, ownRates } = usePane();
  const input = useRef<HTMLInputElement>(null);
  const { value: all = [] } = useWatched(workbook, readTables, shown ? CHANGES : undefined);
  const tables = all.map(({ name }) => name).filter((name) => name !== ownRates?.name);
  const open = (file: File | undefined): void => {
    if (file && !disabled) onPick(() => fileSource(file));
  };
  return (
    <>
      <div
        class="card stack tight"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          open(event.dataTransfer?.files[0]);
        }}
      >
        <div class="columns">
          <Button kind="primary" disabled={disabled} onClick={() => input.current?.click()}>
            Open a file…
          </Button>
          <Button disabled={disabled} onClick={() => onPick(() => selectionSource(workbook))}>
            Use selection
          </Button>
        </div>
        <input
          ref={input}
          type="file"
          aria-label={fileLabel}
          hidden
          onChange={({ currentTarget }) => {
            open(currentTarget.files?.[0]);
            // Otherwise choosing the same file again would be no change.
            currentTarget.value = "";
          }}
        />
        {tables.length > 0 && (
          <Select
            label="Or a table in this workbook"
            value={undefined}
            choices={tables}
            disabled={disabled}
            onChange={(name) => onPick(() => ({ kind: "table", name }))}
          />
        )}
        <p class="caption">CSV, TSV or xlsx, read on this computer. One selected cell stands for its whole sheet.</p>
      </div>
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
