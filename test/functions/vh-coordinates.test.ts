import { calculate, spill } from "../../src";

const gridOf = async (latitude, longitude) => (await spill("VH_COORDINATES", latitude, longitude))[0];

test("gives the published example", async () => {
  expect(await gridOf(39.07824516, -77.00127254)).toEqual([5587, 1601]);
});

/** Statute miles along a great circle. */
function greatCircle([lat1, lon1], [lat2, lon2]) {
  const [a, b, across] = [lat1, lat2, lon2 - lon1].map((degrees) => (degrees * Math.PI) / 180);
  return 3958.8 * Math.acos(Math.sin(a) * Math.sin(b) + Math.cos(a) * Math.cos(b) * Math.cos(across));
}

test.each([
  ["West Virginia", [38.35, -81.63], [39.63, -79.96]],
  ["Idaho, north of the base line", [43.62, -116.2], [47.68, -116.78]],
  ["Colorado", [39.74, -104.99], [37.27, -107.88]],
  ["Florida, south of it", [25.77, -80.19], [30.33, -81.66]],
  ["coast to coast", [40.71, -74.01], [34.05, -118.24]],
])("miles on the grid are within 1.5% of those on the globe: %s", async (_, from, to) => {
  const miles = calculate("MILEAGE_VH", ...(await gridOf(...from)), ...(await gridOf(...to)));
  expect(Math.abs(miles / greatCircle(from, to) - 1)).toBeLessThan(0.015);
});

test("V grows southward and H westward", async () => {
  const [[v, h], [south], [, west]] = await Promise.all([gridOf(40, -100), gridOf(39, -100), gridOf(40, -101)]);
  expect([south > v, west > h]).toEqual([true, true]);
});

test.each([
  [39, 77, "minus sign"],
  [-77, 39, "latitude"],
  [0, 0, "latitude"],
  [null, -77, "latitude"],
])("%s, %s is refused", async (latitude, longitude, message) => {
  const [error] = await gridOf(latitude, longitude);
  expect(error).toMatchObject({ code: "#VALUE!", message: expect.stringContaining(message) });
});
