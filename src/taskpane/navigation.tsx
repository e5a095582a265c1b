import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useEffect, useErrorBoundary, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button, Message } from "./components";
import { Tabs } from "./components/tabs";
import type { Errand, ScreenProps } from "./errand";
import { describeFailure } from "./failure";
import { type Screen, SECTIONS } from "./screens";

function LazyScreen({ screen, shown, errand }: ScreenProps & { screen: Screen }): JSX.Element | null {
  const [loaded, setLoaded] = useState<{ View?: ComponentType<ScreenProps>; error?: unknown }>();
  const [crash, recover] = useErrorBoundary() as [unknown, () => void];
  useEffect(() => {
    if (!shown || loaded) return;
    screen.load().then(
      (View) => setLoaded({ View }),
      (error: unknown) => setLoaded({ error }),
    );
  }, [screen, shown, loaded]);

  const error = crash ?? loaded?.error;
  if (!error) return loaded?.View ? <loaded.View shown={shown} errand={errand} /> : null;
  const retry = (): void => {
    recover();
    setLoaded(undefined);
  };
  return (
    <Message tone="error" actions={<Button onClick={retry}>Try again</Button>}>
      {describeFailure(error)}
    </Message>
  );
}

interface NavigationProps {
  current: string;
  errand: Errand | undefined;
  show: (screen: string) => void;
  /** The carrier, state and date. It stays mounted, since it remembers what to repair its cells with. */
  selector: ComponentChildren;
}

export function Navigation({ current, errand, show, selector }: NavigationProps): JSX.Element {
  const section = SECTIONS.find(({ screens }) => screens.some(({ id }) => id === current)) ?? SECTIONS[0];
  const lastShown = useRef(new Map(SECTIONS.map(({ label, screens }) => [label, screens[0].id]))).current;
  lastShown.set(section.label, current);
  const main = useRef<HTMLElement>(null);
  // The screens share one scroll position, and each should open at its top.
  useLayoutEffect(() => {
    const above = main.current?.getBoundingClientRect().top ?? 0;
    if (above < 0) main.current?.parentElement?.scrollBy(0, above);
  }, [current, errand]);
  return (
    <main ref={main}>
      <h1 class="unseen">Ratebook</h1>
      <Tabs
        kind="sections"
        label="Sections"
        tabs={SECTIONS.map(({ label }) => ({ id: label, label }))}
        selected={section.label}
        onSelect={(label) => show(lastShown.get(label) ?? current)}
      />
      <div id={`panel-${section.label}`} role="tabpanel" aria-label={section.label}>
        {section.screens.length > 1 && (
          <Tabs kind="views" label={section.label} tabs={section.screens} selected={current} onSelect={show} />
        )}
        <div hidden={!section.screens.find(({ id }) => id === current)?.hasSelector}>{selector}</div>
        {SECTIONS.flatMap(({ screens }) =>
          screens.map((screen) => (
            <div
              key={screen.id}
              id={`panel-${screen.id}`}
              class="screen stack"
              {...(screens.length > 1 && { role: "tabpanel", "aria-label": screen.label })}
              hidden={screen.id !== current}
            >
              <LazyScreen
                screen={screen}
                shown={screen.id === current}
                errand={screen.id === current ? errand : undefined}
              />
            </div>
          )),
        )}
      </div>
    </main>
  );
}
