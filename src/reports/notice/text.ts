import { type Block, type Notice, phraseText, type Schedule } from "./document";

/** An email has no columns that hold, so each line of the schedule is a numbered paragraph. */
function scheduleText({ columns, items, total }: Schedule): string {
  const paragraphs = items.map(({ cells, reason }, at) => {
    const [charge = "", ...rest] = cells.map((cell) => cell.replaceAll("\n", "; "));
    const figures = rest.flatMap((cell, column) => (cell ? `${columns[column + 1]?.header ?? ""}: ${cell}.` : []));
    return `${at + 1}. ${charge}\n   ${figures.join(" ")}\n   ${reason}`;
  });
  return [...paragraphs, `Total: ${total}`].join("\n\n");
}

function blockText(block: Block): string {
  switch (block.kind) {
    case "title":
    case "footnote":
      return block.text;
    case "heading":
      return block.text.toUpperCase();
    case "paragraph":
      return block.lines.map(phraseText).join("\n");
    case "facts":
      return block.facts.map(([label, value]) => `${label}: ${phraseText(value)}`).join("\n");
    case "list":
      return block.items.map((item) => `- ${item}`).join("\n");
    case "schedule":
      return scheduleText(block);
  }
}

/** Plain text, to paste into an email. */
export function noticeText({ blocks }: Notice): string {
  return `${blocks.map(blockText).join("\n\n")}\n`;
}
