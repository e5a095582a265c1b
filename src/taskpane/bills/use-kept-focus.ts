import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";

/**
 * A button that is gone after its click would take the keyboard's place with it. The focus then goes to the heading
 * of the section that held the button, or to the first heading of a new view.
 */
export function useKeptFocus<Root extends HTMLElement>(view: unknown): RefObject<Root> {
  const root = useRef<Root>(null);
  const last = useRef<{ control: Element; section: Element | null; view: unknown }>();
  useEffect(() => {
    const focused = document.activeElement;
    if (!last.current || last.current.control.isConnected || focused !== document.body || !document.hasFocus()) return;
    const { section } = last.current;
    const heading = (last.current.view === view && section?.isConnected ? section : root.current)?.querySelector("h2");
    heading?.setAttribute("tabindex", "-1");
    heading?.focus({ preventScroll: true });
  });
  useEffect(() => {
    const note = ({ target }: FocusEvent): void => {
      if (target instanceof Element) last.current = { control: target, section: target.closest("section"), view };
    };
    const element = root.current;
    element?.addEventListener("focusin", note);
    return () => element?.removeEventListener("focusin", note);
  }, [view]);
  return root;
}
