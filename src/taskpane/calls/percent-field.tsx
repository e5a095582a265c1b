import type { JSX } from "preact";
import { problemOf, readPoints } from "./bill-form";
import { TextField } from "../components";

interface PercentFieldProps {
  name: string;
  value: string;
  /** What an empty field means. */
  blank?: string;
  onChange: (value: string) => void;
}

export function PercentField({ name, value, blank, onChange }: PercentFieldProps): JSX.Element {
  const problem = problemOf(readPoints(value, name));
  return <TextField label={`${name}, %`} value={value} placeholder={blank} problem={problem} onChange={onChange} />;
}
