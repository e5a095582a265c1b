/** What workbooks and programs rely on. An ordered list may grow only at its end; a set may only gain members. */
export interface Surface {
  ordered: Record<string, string[]>;
  sets: Record<string, string[]>;
}

/** An optional argument is written in brackets. */
function isOptional(argument: string): boolean {
  return argument.startsWith("[");
}

function orderedBreaks(name: string, released: readonly string[], now: readonly string[]): string[] {
  const moved = released.flatMap((item, at) =>
    now[at] === item || now[at] === `[${item}]` ? [] : `${name}: ${item} is no longer in place ${at + 1}`,
  );
  const demanded = name.endsWith(" arguments")
    ? now.slice(released.length).filter((argument) => !isOptional(argument))
    : [];
  return [...moved, ...demanded.map((argument) => `${name}: the new ${argument} must be optional`)];
}

export function breaksBetween(released: Surface, now: Surface): string[] {
  return [
    ...Object.entries(released.ordered).flatMap(([name, items]) => {
      const current = now.ordered[name];
      return current ? orderedBreaks(name, items, current) : `${name}: gone`;
    }),
    ...Object.entries(released.sets).flatMap(([name, items]) =>
      items.filter((item) => !now.sets[name]?.includes(item)).map((item) => `${name}: ${item} is gone`),
    ),
  ];
}
