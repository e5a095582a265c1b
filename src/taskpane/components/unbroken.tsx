import type { ComponentChildren } from "preact";

const DATE = /(\d{4}-\d\d-\d\d)/;

/** The text with its dates kept whole, which a browser would break at their hyphens. */
export function unbroken(text: ComponentChildren): ComponentChildren {
  if (typeof text !== "string") return text;
  return text.split(DATE).map((piece, at) =>
    at % 2 === 0 ? (
      piece
    ) : (
      <span key={at} class="unbroken">
        {piece}
      </span>
    ),
  );
}
