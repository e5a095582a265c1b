import { badInput } from "../values/errors";
import type { Trace } from "../values/trace";

export type MileageMethod = "airline" | "toll";

/** A point on the V&H grid. */
export interface Point {
  v: number;
  h: number;
}

const LARGEST_COORDINATE = 99_999;
const LARGEST_TOLL_SUM = 1777;

/** The fewest whole miles whose square is at least a tenth of `tenfold`. Integers keep it exact. */
function rootOfTenth(tenfold: number): number {
  let miles = Math.floor(Math.sqrt(tenfold / 10));
  while (10 * miles * miles < tenfold) miles++;
  return miles;
}

function airlineMiles(dv: number, dh: number, trace?: Trace): number {
  const squares = dv * dv + dh * dh;
  const tenth = Math.ceil(squares / 10);
  const miles = rootOfTenth(tenth * 10);
  trace?.step("Squares", `(${dv}² + ${dh}²) / 10, rounded up`, tenth);
  trace?.rounding(`The square root of ${tenth}, up to a whole mile`, miles);
  return miles;
}

function tollMiles(dv: number, dh: number, trace?: Trace): number {
  let [v, h, divisions] = [dv, dh, 0];
  do {
    [v, h] = [Math.round(v / 3), Math.round(h / 3)];
    divisions++;
    trace?.step(`Division ${divisions}`, `Both by 3, to the nearest: ${v}² + ${h}²`, v * v + h * h);
  } while (v * v + h * h > LARGEST_TOLL_SUM);
  const miles = rootOfTenth((v * v + h * h) * 9 ** divisions);
  trace?.rounding(`The square root of that sum × 9^${divisions} / 10, up to a whole mile`, miles);
  // The method's table of least distances: 41, 121, 361, 1081, 3241.
  const least = divisions < 2 ? 0 : 40 * 3 ** (divisions - 2) + 1;
  if (least > miles) trace?.step("Least distance", `For ${divisions} divisions`, least);
  return Math.max(miles, least);
}

function checkPoint({ v, h }: Point, names: string): void {
  if (v === 0 || h === 0) throw badInput(`${names} must both be given. A coordinate of 0 is a blank cell.`);
  if (Math.max(v, h) > LARGEST_COORDINATE) throw badInput(`${names} must each have at most five digits.`);
}

export function mileage(from: Point, to: Point, method: MileageMethod, trace?: Trace): number {
  checkPoint(from, "v1 and h1");
  checkPoint(to, "v2 and h2");
  const [dv, dh] = [Math.abs(from.v - to.v), Math.abs(from.h - to.h)];
  trace?.step("V difference", `${from.v} and ${to.v}`, dv);
  trace?.step("H difference", `${from.h} and ${to.h}`, dh);
  trace?.source(
    method === "toll" ? "The industry's divide-by-three method for toll mileage" : "The industry's V&H airline method",
  );
  return method === "toll" ? tollMiles(dv, dh, trace) : airlineMiles(dv, dh, trace);
}
