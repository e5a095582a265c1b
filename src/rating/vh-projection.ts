// J. K. Donald's projection of 1956, which defines the V&H grid. It keeps each point's true distance from two
// reference points, one in the east and one in the west. The constants are those published with it.
import { badInput } from "../values/errors";
import type { Point } from "./mileage";

type Vector = readonly [number, number, number];

/** A series in odd powers, from a latitude on the earth to one on a sphere. */
const TO_SPHERE = [0.99435487, 0.00336523, -0.00065596, 0.00005606, -0.00000188];
/** The vectors' longitudes are counted westward from this one. */
const MERIDIAN = -52;
const EAST: Vector = [0.40426992, 0.68210848, 0.60933887];
const WEST: Vector = [0.65517646, 0.3773379, 0.6544921];
/** At right angles to both, on their northern side. */
const POLE: Vector = [-0.55597782173, -0.34572848816, 0.75588390261];
/** The angle between the two reference points, in radians. */
const BASE = 0.4;
/** The earth's radius in grid units, the grid's turn against the base line, and the eastern point's place on it. */
const [RADIUS, TURN_COSINE, TURN_SINE] = [12_481.103, 0.2317904, 0.97276575];
const EAST_ON_GRID: Point = { v: 6363.235, h: 2250.7 };

/** The grid was drawn for the 48 states and southern Canada. Far beyond them it has no meaning. */
const [SOUTHMOST, NORTHMOST, WESTMOST, EASTMOST] = [24, 55, -130, -60];

const radians = (degrees: number): number => (degrees * Math.PI) / 180;
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const angle = (a: Vector, b: Vector): number => Math.acos(Math.min(1, dot(a, b)));

function onSphere(latitude: number, longitude: number): Vector {
  const north = TO_SPHERE.reduce((sum, factor, at) => sum + factor * radians(latitude) ** (2 * at + 1), 0);
  const west = radians(MERIDIAN - longitude);
  return [Math.cos(north) * Math.sin(west), Math.cos(north) * Math.cos(west), Math.sin(north)];
}

/** The nearest point of the grid. Degrees west are negative. */
export function toGrid(latitude: number, longitude: number): Point {
  if (latitude < SOUTHMOST || latitude > NORTHMOST) {
    throw badInput(`latitude must be from ${SOUTHMOST} to ${NORTHMOST} degrees, where the V&H grid lies.`, "latitude");
  }
  if (longitude < WESTMOST || longitude > EASTMOST) {
    const range = `from ${WESTMOST} to ${EASTMOST} degrees, where the V&H grid lies`;
    throw badInput(`longitude must be ${range}. Degrees west have a minus sign.`, "longitude");
  }
  const point = onSphere(latitude, longitude);
  const [east, west] = [angle(EAST, point), angle(WEST, point)];
  // The flat triangle with these three sides gives the point's place along the base line, and off it.
  const along = (east ** 2 - west ** 2 + BASE ** 2) / (2 * BASE);
  const off = Math.sign(dot(POLE, point)) * Math.sqrt(Math.abs(east ** 2 - along ** 2));
  return {
    v: Math.round(EAST_ON_GRID.v + RADIUS * (TURN_COSINE * along - TURN_SINE * off)),
    h: Math.round(EAST_ON_GRID.h + RADIUS * (TURN_SINE * along + TURN_COSINE * off)),
  };
}
