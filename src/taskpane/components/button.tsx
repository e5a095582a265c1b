import type { ComponentChildren, JSX } from "preact";
import { Icon, type IconName } from "./icon";

interface ButtonProps {
  onClick: () => void;
  kind?: "primary" | "subtle";
  icon?: IconName;
  /** Its name, where the text is absent or does not tell it from its neighbours. */
  label?: string;
  disabled?: boolean;
  children?: ComponentChildren;
}

export function Button({ onClick, kind, icon, label, disabled, children }: ButtonProps): JSX.Element {
  // A button that is truly disabled while its action runs would lose the keyboard's focus.
  return (
    <button
      type="button"
      class={`button ${kind ?? ""}`}
      aria-label={label}
      title={children ? undefined : label}
      aria-disabled={disabled}
      onClick={disabled ? undefined : () => onClick()}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
