import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "./button";
import { Icon } from "./icon";

interface FileButtonProps {
  /** The file input's name: "Bill files". */
  label: string;
  multiple?: boolean | undefined;
  kind?: "primary" | "subtle";
  disabled: boolean;
  /** Never called without a file. */
  onFiles: (files: File[]) => void;
  children: ComponentChildren;
}

export function FileButton({ label, multiple, kind, disabled, onFiles, children }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button kind={kind} disabled={disabled} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        aria-label={label}
        multiple={multiple}
        hidden
        onChange={({ currentTarget }) => {
          const files = Array.from(currentTarget.files ?? []);
          if (files.length > 0) onFiles(files);
          // Otherwise choosing the same file again would be no change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

interface DropZoneProps extends Omit<FileButtonProps, "kind" | "children"> {
  /** "Drop bills here". */
  title: string;
  /** What it takes, in a sentence. */
  hint: string;
}

/** Takes files by a drop or by its button. A drop anywhere else in the pane goes to the Bills screen. */
export function DropZone({ title, hint, ...button }: DropZoneProps): JSX.Element {
  const [isOver, setOver] = useState(false);
  return (
    <div
      class={isOver ? "drop-zone over" : "drop-zone"}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        const files = Array.from(event.dataTransfer?.files ?? []);
        if (files.length > 0 && !button.disabled) button.onFiles(files);
      }}
    >
      <Icon name="drop" />
      <p>
        <strong>{title}</strong>
      </p>
      <FileButton kind="primary" {...button}>
        {button.multiple ? "Choose files…" : "Choose a file…"}
      </FileButton>
      <p class="caption">{hint}</p>
    </div>
  );
}
