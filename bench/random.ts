/** Whole numbers below a bound, in the same order on every run. */
export function seededRandom(): (below: number) => number {
  let seed = 1;
  return (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
}
