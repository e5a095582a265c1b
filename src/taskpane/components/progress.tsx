import type { JSX } from "preact";
import { Button } from "./button";

interface ProgressProps {
  label: string;
  /** From 0 to 1. */
  done: number;
  onCancel: () => void;
}

export function Progress({ label, done, onCancel }: ProgressProps): JSX.Element {
  return (
    <div class="card">
      <p>{label}</p>
      <div class="row">
        <progress aria-label={label} value={done} />
        <Button onClick={onCancel}>Cancel</Button>
      </div>
    </div>
  );
}
