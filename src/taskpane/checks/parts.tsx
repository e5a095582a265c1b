// Small pieces that both screens are made of.
import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { formatNumber } from "../../values/decimal";
import { type Action, ActionStatus, Button, Message } from "../components";
import type { MessageTone } from "../components/message";
import "./checks.css";

interface PagedProps<Item> {
  /** What the items are: "findings". */
  noun: string;
  items: readonly Item[];
  size?: number;
  children: (item: Item) => ComponentChildren;
}

/** A list of any length, of which only one page is ever drawn. */
export function Paged<Item>({ noun, items, size = 10, children }: PagedProps<Item>): JSX.Element {
  const [wanted, setWanted] = useState(0);
  const list = useRef<HTMLUListElement>(null);
  const last = Math.max(Math.ceil(items.length / size) - 1, 0);
  const page = Math.min(wanted, last);
  const [first, end] = [page * size, Math.min((page + 1) * size, items.length)];
  const turnTo = (next: number): void => {
    setWanted(next);
    list.current?.firstElementChild?.scrollIntoView({ block: "nearest" });
  };
  return (
    <>
      <ul ref={list} class="list" aria-label={noun}>
        {items.slice(first, end).map((item, at) => (
          <li key={first + at} class="stack snug">
            {children(item)}
          </li>
        ))}
      </ul>
      {last > 0 && (
        <div class="spread">
          <Button label={`Previous ${noun}`} disabled={page === 0} onClick={() => turnTo(page - 1)}>
            Previous
          </Button>
          <span class="caption" aria-live="polite">
            {formatNumber(first + 1)}–{formatNumber(end)} of {formatNumber(items.length)}
          </span>
          <Button label={`Next ${noun}`} disabled={page === last} onClick={() => turnTo(page + 1)}>
            Next
          </Button>
        </div>
      )}
    </>
  );
}

export interface HeadlineProps {
  tone: MessageTone;
  title: string;
  detail: string;
}

export function Headline({ tone, title, detail }: HeadlineProps): JSX.Element {
  return (
    <div class={`card verdict ${tone}`} role="status">
      <p class="headline">{title}</p>
      <p>{detail}</p>
    </div>
  );
}

export interface Term {
  label: string;
  figure: string;
  /** Beside the label: "3 lines". */
  note?: string | undefined;
  isTotal?: boolean;
}

export function Figures({ label, terms }: { label: string; terms: readonly Term[] }): JSX.Element {
  return (
    <table class="figures" aria-label={label}>
      <tbody>
        {terms.map((term, at) => (
          <tr key={at} class={term.isTotal ? "total" : undefined}>
            <th scope="row">
              {term.label} {term.note && <span class="caption">{term.note}</span>}
            </th>
            <td class="figure">{term.figure}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Notes({ notes }: { notes: readonly string[] }): JSX.Element {
  return (
    <>
      {[...new Set(notes)].map((note) => (
        <p key={note} class="caption">
          {note}
        </p>
      ))}
    </>
  );
}

interface FootProps {
  action: Action;
  /** Why what is shown is out of date, if it is. */
  stale: string | undefined;
  again: string;
  onAgain: () => void;
  /** The screen's next step, in a bar along the pane's lower edge. */
  children?: ComponentChildren;
}

/** The foot of a screen, always in sight: its action's progress and outcome, and the offer to redo stale work. */
export function Foot({ action, stale, again, onAgain, children }: FootProps): JSX.Element {
  return (
    <div class={children ? "foot docked" : "foot"}>
      <ActionStatus action={action} />
      <div role="status">
        {stale && !action.busy && (
          <Message tone="warning" actions={<Button onClick={onAgain}>{again}</Button>}>
            {stale}
          </Message>
        )}
      </div>
      {children && <div class="next-step">{children}</div>}
    </div>
  );
}
