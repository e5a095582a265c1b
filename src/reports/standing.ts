// Where a line stands in the claim. It outranks the verdict, since a line at the right rate may still be claimed.
import type { Assessment, Finding } from "../audit/finding";
import { type CheckedLine, type Verdict, VERDICTS } from "../audit/line";
import type { Box, Highlight, Tone } from "../files/write/sheet";

export type Standing = "claimed" | "question" | "left out" | "";

export const VERDICT_TONES: Readonly<Record<Verdict, Tone>> = {
  ok: "good",
  overbilled: "bad",
  underbilled: "warning",
  "not in tariff": "bad",
  unverified: "warning",
  unreadable: "warning",
  skipped: "muted",
};

const STANDING_TONES = { claimed: "bad", question: "warning", "left out": "muted" } as const;

export class Standings {
  private readonly findings = new Map<CheckedLine, Finding[]>();
  private readonly questions: ReadonlyMap<string, string>;

  constructor({ findings, questions }: Pick<Assessment, "findings" | "questions">) {
    for (const finding of findings) {
      for (const line of finding.lines) this.findings.set(line, [...(this.findings.get(line) ?? []), finding]);
    }
    this.questions = new Map(questions.map(({ id, text }) => [id, text]));
  }

  of(line: CheckedLine): Standing {
    const findings = this.findings.get(line);
    if (findings?.some(({ isLeftOut }) => !isLeftOut)) return "claimed";
    if (line.question !== undefined) return "question";
    return findings ? "left out" : "";
  }

  /** Why it is claimed and what is asked of it, or else the reason for its verdict. */
  reasonOf(line: CheckedLine): string {
    const reasons = this.findings.get(line)?.map(({ reason }) => reason) ?? [line.reason];
    return [...reasons, this.questions.get(line.question ?? "")].filter(Boolean).join(" ");
  }

  sourceOf(line: CheckedLine): string {
    const sources = this.findings.get(line)?.map(({ source }) => source) ?? [line.source];
    return [...new Set(sources)].filter(Boolean).join("; ");
  }
}

/** A row takes the colour of its standing. Only where it has none does its verdict's cell take the verdict's. */
export function rowColours(box: Box, columns: { standing: number; verdict: number }): Highlight[] {
  const verdicts = { ...box, column: columns.verdict, columns: 1 };
  return [
    ...Object.entries(STANDING_TONES).map(([text, tone]) => ({ box, column: columns.standing, text, tone })),
    ...VERDICTS.map((text) => ({ box: verdicts, text, tone: VERDICT_TONES[text] })),
  ];
}
