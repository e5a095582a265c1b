/** V8 copies a shorter piece of a string by itself. */
const SHORTEST_SLICE = 13;

/** A copy of text that is to be kept. A cell is a slice of its block of the file, and would keep all of that in memory. */
export function detach(text: string): string {
  return text.length < SHORTEST_SLICE ? text : (JSON.parse(JSON.stringify(text)) as string);
}
