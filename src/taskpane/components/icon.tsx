import type { JSX } from "preact";

const RING = "M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13z";

const PATHS = {
  chevron: "M6 3.5L10.5 8L6 12.5",
  close: "M4 4l8 8M12 4l-8 8",
  insert: "M3.5 2.5h9a1 1 0 0 1 1 1v9a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1v-9a1 1 0 0 1 1-1zM8 5.5v5M5.5 8h5",
  cells: "M2.5 2.5h11v11h-11zM2.5 6.5h11M6.5 2.5v11M9 9h2v2H9z",
  drop: "M9 1.5H4.5a1 1 0 0 0-1 1v11a1 1 0 0 0 1 1h7a1 1 0 0 0 1-1V5zM9 1.5V5h3.5M8 7.5V12M6 10l2 2l2-2",
  back: "M13 8H3M7 4L3 8l4 4",
  info: `${RING}M8 7.5V11M8 5v.2`,
  success: `${RING}M5.2 8.2l2 2l3.6-4`,
  warning: "M8 2l6.5 11.5h-13zM8 6.5v3M8 11.4v.2",
  error: `${RING}M8 4.8v3.7M8 10.8v.2`,
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
