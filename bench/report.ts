export interface Figure {
  what: string;
  ours: string;
  peer: string;
  result: string;
  target: string;
  /** Absent where there is no target. */
  met?: boolean;
}

const inSeconds = (seconds: number) => `${seconds.toFixed(2)} s`;
export const count = (value: number) => value.toLocaleString("en-US");

export function timesAsFast(what: string, ours: number, peerName: string, peer: number, least: number): Figure {
  const ratio = peer / ours;
  return {
    what,
    ours: inSeconds(ours),
    peer: `${peerName}: ${inSeconds(peer)}`,
    result: `${ratio.toFixed(1)}× as fast`,
    target: `${least}× or more`,
    met: ratio >= least,
  };
}

export function timesAsLong(what: string, ours: number, peerName: string, peer: number, most?: number): Figure {
  const ratio = ours / peer;
  return {
    what,
    ours: inSeconds(ours),
    peer: `${peerName}: ${inSeconds(peer)}`,
    result: `${ratio.toFixed(2)}× as long`,
    target: most ? `${most}× or less` : "",
    met: most ? ratio <= most : undefined,
  };
}

export function within(what: string, ours: number, most: number, unit: string): Figure {
  return {
    what,
    ours: `${ours.toFixed(0)} ${unit}`,
    peer: "",
    result: "",
    target: `${count(most)} ${unit} or less`,
    met: ours <= most,
  };
}

export const HEADER = "| Measure | Ratebook | Peer | Result | Target | Met |\n| --- | --- | --- | --- | --- | --- |";

export function asRow({ what, ours, peer, result, target, met }: Figure): string {
  return `| ${[what, ours, peer, result, target, met === undefined ? "" : met ? "yes" : "no"].join(" | ")} |`;
}
