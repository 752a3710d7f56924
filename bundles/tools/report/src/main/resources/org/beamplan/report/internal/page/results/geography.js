import { extent } from "../common/lists.js";

const STEPS_DEG = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 20, 30, 60];

/**
 * The beams as [longitude, latitude]. The globe is cut in the widest gap between them, so a region
 * across the 180° meridian stays in one piece, with longitudes above 180.
 */
export function beamPositions(beams) {
  const east = beams.map(({ longitudeDeg }) => longitudeDeg - 360 * Math.round(longitudeDeg / 360));
  const sorted = [...east].sort((a, b) => a - b);
  let west = sorted[0];
  let widest = sorted[0] + 360 - sorted.at(-1);
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] - sorted[i - 1] > widest) {
      widest = sorted[i] - sorted[i - 1];
      west = sorted[i];
    }
  }
  return beams.map(({ latitudeDeg }, i) => [east[i] < west ? east[i] + 360 : east[i], latitudeDeg]);
}

/** An equirectangular window of the given pixels around the points, true to scale at its middle. */
export function mapWindow(points, width, height) {
  const [west, east] = extent(points.map((point) => point[0]));
  const [south, north] = extent(points.map((point) => point[1]));
  const [longitude, latitude] = [(west + east) / 2, (south + north) / 2];
  const squeeze = Math.cos((latitude * Math.PI) / 180);
  const margin = 1.06 + 1.5 / Math.sqrt(points.length);
  const yScale = Math.min(
    width / (Math.max(east - west, 2) * squeeze * margin),
    height / (Math.max(north - south, 2) * margin),
  );
  const xScale = yScale * squeeze;
  const around = (middle, size) => [middle - size / 2, middle + size / 2];
  return {
    x: around(longitude, width / xScale),
    y: around(latitude, height / yScale),
    xScale,
    yScale,
  };
}

/** The window magnified around a point, which moves no further than to the window's edges. */
export function zoomed({ x, y, xScale, yScale }, zoom, centre) {
  const part = ([from, to], middle = (from + to) / 2) => {
    const size = (to - from) / zoom;
    const start = Math.max(from, Math.min(to - size, middle - size / 2));
    return [start, start + size];
  };
  return {
    x: part(x, centre?.[0]),
    y: part(y, centre?.[1]),
    xScale: xScale * zoom,
    yScale: yScale * zoom,
  };
}

/** Round degrees within a range, at least 60 pixels apart. */
export function graticule([from, to], pixelsPerDegree) {
  const step = STEPS_DEG.find((degrees) => degrees * pixelsPerDegree >= 60) ?? 90;
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** For each point the diameter in pixels at which its disc meets that of its nearest neighbour. */
export function discSizes(points, { xScale, yScale }) {
  const xs = Float64Array.from(points, (point) => point[0] * xScale);
  const ys = Float64Array.from(points, (point) => point[1] * yScale);
  const nearest = points.map((_, i) => {
    let least = Infinity;
    for (let j = 0; j < xs.length; j++) {
      const square = (xs[i] - xs[j]) ** 2 + (ys[i] - ys[j]) ** 2;
      least = j !== i && square < least ? square : least;
    }
    return Math.sqrt(least);
  });
  // An outlying beam is no larger than the others.
  const median = [...nearest].sort((a, b) => a - b)[Math.floor(nearest.length / 2)];
  return nearest.map((size) => Math.max(3, Math.min(size, 1.4 * median, 64)));
}

let outlines;

/** The outlines of the land that reach into a window. Across the 180° meridian they move by 360°. */
export function landWithin({ x: [west, east], y: [south, north] }) {
  outlines ??= echarts
    .parseGeoJSON(echarts.getMap("world").geoJSON)
    .flatMap((region) => region.geometries.map((polygon) => polygon.exterior));
  return [-360, 0, 360].flatMap((turn) =>
    outlines
      .filter((outline) => {
        const [left, right] = extent(outline.map((point) => point[0] + turn));
        const [bottom, top] = extent(outline.map((point) => point[1]));
        return left < east && right > west && bottom < north && top > south;
      })
      .map((outline) => outline.map(([longitude, latitude]) => [longitude + turn, latitude])),
  );
}
