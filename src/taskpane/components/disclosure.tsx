import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Icon } from "./icon";

interface DisclosureProps {
  summary: ComponentChildren;
  startsOpen?: boolean | undefined;
  /** Rendered only while it is open. */
  children: ComponentChildren;
}

export function Disclosure({ summary, startsOpen = false, children }: DisclosureProps): JSX.Element {
  const [open, setOpen] = useState(startsOpen);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon name="chevron" />
        {summary}
      </summary>
      {open && <div class="stack tight">{children}</div>}
    </details>
  );
}
