export const GENERATED = "<!-- Written by `npm run generate`. Change the declarations or the data, not this page. -->";

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

export function paragraphs(...blocks: readonly (string | undefined)[]): string {
  return blocks.filter(Boolean).join("\n\n");
}
