/** The lower median of some rows' widths, so that a few damaged rows do not move it. */
export function usualWidth(widths: readonly number[]): number {
  return [...widths].sort((one, other) => one - other)[(widths.length - 1) >> 1] ?? 0;
}
