import type { ComponentChildren, JSX } from "preact";
import { Button } from "./button";
import { Icon } from "./icon";
import { unbroken } from "./unbroken";

export type MessageTone = "info" | "success" | "warning" | "error";

interface MessageProps {
  tone?: MessageTone;
  /** Buttons, under the text. */
  actions?: ComponentChildren;
  onDismiss?: () => void;
  children: ComponentChildren;
}

export function Message({ tone = "info", actions, onDismiss, children }: MessageProps): JSX.Element {
  return (
    <div class={`message ${tone}`} role={tone === "error" ? "alert" : undefined}>
      <Icon name={tone} />
      <div class="stack tight">
        <p>{unbroken(children)}</p>
        {actions && <div class="row">{actions}</div>}
      </div>
      {onDismiss && (
        <span class="dismiss">
          <Button kind="subtle" icon="close" label="Dismiss" onClick={onDismiss} />
        </span>
      )}
    </div>
  );
}

export function Badge({ tone = "info", children }: Pick<MessageProps, "tone" | "children">): JSX.Element {
  return <span class={`badge ${tone}`}>{children}</span>;
}
