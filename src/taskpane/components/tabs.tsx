import type { JSX, TargetedKeyboardEvent } from "preact";

interface TabsProps {
  kind: "sections" | "views";
  label: string;
  /** Each tab controls the element whose id is `panel-` and its own. */
  tabs: readonly { id: string; label: string }[];
  selected: string;
  onSelect: (id: string) => void;
}

export function Tabs({ kind, label, tabs, selected, onSelect }: TabsProps): JSX.Element {
  const move = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    const at = tabs.findIndex(({ id }) => id === selected);
    const targets: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const tab = event.currentTarget.children[(target + tabs.length) % tabs.length] as HTMLElement;
    tab.focus();
    tab.click();
  };
  return (
    <div class={`tabs ${kind}`} role="tablist" aria-label={label} onKeyDown={move}>
      {tabs.map((tab) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          aria-selected={tab.id === selected}
          aria-controls={`panel-${tab.id}`}
          tabIndex={tab.id === selected ? 0 : -1}
          onClick={() => onSelect(tab.id)}
        >
          {tab.label}
        </button>
      ))}
    </div>
  );
}
