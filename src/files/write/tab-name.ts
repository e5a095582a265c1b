const LONGEST_NAME = 31;

/** A sheet's name that Excel accepts, numbered if it is taken. Excel ignores case, and keeps "History" for itself. */
export function freeTabName(wanted: string, taken: readonly string[]): string {
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const legal = wanted.replace(/[\\/?*[\]:\p{Cc}]/gu, " ");
  for (let count = 1; ; count++) {
    const number = count > 1 ? ` (${count})` : "";
    const name = (legal.slice(0, LONGEST_NAME - number.length).replace(/^[' ]+|[' ]+$/g, "") || "Sheet") + number;
    if (!used.has(name.toLowerCase())) return name;
  }
}
