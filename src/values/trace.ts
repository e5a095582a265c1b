/** One line of a calculation's working. */
export interface WorkingLine {
  kind: "input" | "step" | "rounding" | "source" | "caveat";
  label: string;
  detail: string;
  value: string | number;
}

/**
 * Collects the working of the calculation that gives the result. Rules call it as `trace?.step(…)`,
 * so bulk rating, which passes none, never builds the text.
 */
export class Trace {
  readonly lines: WorkingLine[] = [];

  input(name: string, asRead: string): void {
    this.lines.push({ kind: "input", label: name, detail: asRead, value: "" });
  }

  step(label: string, detail: string, value: string | number = ""): void {
    this.lines.push({ kind: "step", label, detail, value });
  }

  rounding(detail: string, value: string | number = ""): void {
    this.lines.push({ kind: "rounding", label: "Rounding", detail, value });
  }

  source(text: string): void {
    this.once({ kind: "source", label: "Source", detail: text, value: "" });
  }

  caveat(text: string): void {
    this.once({ kind: "caveat", label: "Caveat", detail: text, value: "" });
  }

  private once(line: WorkingLine): void {
    if (!this.lines.some(({ kind, detail }) => kind === line.kind && detail === line.detail)) this.lines.push(line);
  }
}
