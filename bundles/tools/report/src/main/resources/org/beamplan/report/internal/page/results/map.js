import { latitudeText, longitudeText, shortened } from "../common/format.js";
import { quantile } from "../common/lists.js";
import { GREY, INK, legendAbove, MUTED, ring, valueAxis } from "../common/theme.js";
import { beamTip, satisfactionOf } from "./beam.js";
import { beamPositions, discSizes, graticule, landWithin, mapWindow } from "./geography.js";
import { colouringsOf } from "./map-colours.js";
import { faultMarks } from "./marks.js";
import { polarisationsOf, subjectOf } from "./runs.js";

const MARGINS = { left: 62, right: 20, top: 34, bottom: 44 };
const LAND = "#ebe8df";

/** The shapes of the first and the second polarisation. */
const SHAPES = ["circle", "roundRect"];

let cached;

/** All runs have the same beams, so the layout changes only with the chart's size. */
function layoutFor(beams, width, height) {
  if (cached?.width !== width) {
    const points = beamPositions(beams);
    const view = mapWindow(
      points,
      width - MARGINS.left - MARGINS.right,
      height - MARGINS.top - MARGINS.bottom,
    );
    cached = { width, points, view, sizes: discSizes(points, view), land: landWithin(view) };
  }
  return cached;
}

/** The outlines are those of countries. A second fill covers the borders, and leaves the coasts. */
function landSeries(land) {
  const renderItem = (_, api) => {
    const shapes = land.map((outline) => ({ points: outline.map((point) => api.coord(point)) }));
    const layer = (style) =>
      shapes.map((shape) => ({ type: "polygon", shape, style: { lineJoin: "round", ...style } }));
    const coast = layer({ fill: LAND, stroke: "#8d98a4", lineWidth: 3 });
    return {
      type: "group",
      children: [...coast, ...layer({ fill: LAND, stroke: LAND, lineWidth: 1.6 })],
    };
  };
  return {
    id: "land",
    type: "custom",
    data: [0],
    encode: { x: -1, y: -1 },
    renderItem,
    clip: true,
    silent: true,
    z: 1,
  };
}

function graticuleSeries({ x, y, xScale, yScale }) {
  const line = (place, text) => ({ ...place, label: { formatter: () => text } });
  const meridians = graticule(x, xScale).map((at) => line({ xAxis: at }, longitudeText(at)));
  const parallels = graticule(y, yScale)
    .filter((at) => Math.abs(at) <= 90)
    .map((at) => line({ yAxis: at }, latitudeText(at)));
  const markLine = {
    data: [...meridians, ...parallels],
    silent: true,
    symbol: "none",
    label: { position: "start", color: MUTED },
    lineStyle: { color: "#cdd3d9", type: "solid", width: 1 },
  };
  return { id: "graticule", type: "scatter", data: [], z: 2, markLine };
}

function bareAxis(name, gap, [min, max]) {
  const hidden = { show: false };
  return valueAxis(name, gap, {
    min,
    max,
    axisLabel: hidden,
    axisTick: hidden,
    axisLine: hidden,
    splitLine: hidden,
  });
}

/** Series without data, which only put their names into the legend. */
function legendKeys(colours, polarisations) {
  const key = (name, color, symbol) => ({
    name,
    type: "scatter",
    symbol,
    itemStyle: { color, opacity: 1, borderColor: MUTED, borderWidth: 0.6 },
  });
  return [
    ...colours.map(({ name, color }) => key(name, color, SHAPES[0])),
    ...polarisations.map((name, index) => key(name, "#fff", SHAPES[index])),
  ];
}

function plot({ title, caption, colours }, state, { width, height }) {
  const { run, beam } = state;
  const { points, view, sizes, land } = layoutFor(run.beams, width, height);
  const { keys, keyOf } = colours(run.beams, state);
  const polarisations = polarisationsOf(run.beams);
  const isSecond = (index) => polarisations.indexOf(run.beams[index].polarisation) === 1;
  const markSize = Math.max(4, Math.min(16, 0.55 * quantile(sizes, 0.5)));
  const marks = faultMarks(run, (index) => points[index], markSize, "#ffcfc4");
  const discs = {
    id: "beams",
    type: "scatter",
    data: run.beams.map((each, index) => [...points[index], satisfactionOf(each)]),
    symbol: (_, { dataIndex }) => SHAPES[isSecond(dataIndex) ? 1 : 0],
    symbolSize: (_, { dataIndex }) => (isSecond(dataIndex) ? 0.76 : 0.88) * sizes[dataIndex],
    z: 4,
    itemStyle: {
      color: ({ dataIndex }) => keyOf(run.beams[dataIndex]).color,
      opacity: 1,
      borderColor: MUTED,
      borderWidth: points.length > 500 ? 0.25 : 0.6,
    },
    label: {
      show: points.length <= 20,
      // The marks take the middle of a disc.
      offset: [0, marks.keys.length > 0 ? markSize : 0],
      color: INK,
      textBorderColor: "#fff",
      textBorderWidth: 3,
      formatter: ({ dataIndex }) => shortened(run.beams[dataIndex].beam, 10),
    },
    markPoint: marks.markPoint,
  };
  const allKeys = [...legendKeys(keys, polarisations), ...marks.keys];
  const { legend, top } = legendAbove(
    allKeys.map(({ name }) => name),
    width,
    { itemWidth: 12, itemHeight: 12, selectedMode: false },
  );
  const picked = beam < 0 ? ring([]) : ring([points[beam]], Math.max(16, sizes[beam] + 6));
  return {
    title,
    subject: subjectOf(run),
    caption,
    beamOf: ({ dataIndex }) => dataIndex,
    // A longer legend makes the chart higher, so the map keeps its size and its scale.
    height: height + top - MARGINS.top,
    option: {
      grid: { ...MARGINS, top, show: true, backgroundColor: "#fafcfe", borderColor: GREY },
      xAxis: bareAxis("Longitude", 28, view.x),
      yAxis: bareAxis("Latitude", 46, view.y),
      legend,
      // ECharts takes the z of all marked lines from here, and not from their series.
      markLine: { z: 2 },
      tooltip: { formatter: ({ dataIndex }) => beamTip(run.beams[dataIndex]) },
      series: [discs, landSeries(land), graticuleSeries(view), picked, ...allKeys],
    },
  };
}

/** The beams on a map. The `leading` ways to colour them come before the usual ones. */
export function mapView(beams, leading) {
  const colourings = [...leading, ...colouringsOf(beams)];
  return {
    id: "map",
    title: colourings[0].title,
    span: 7,
    height: 520,
    modes: { label: "Colour", texts: colourings.map(({ mode }) => mode) },
    plot: (state, frame) => plot(colourings[frame.mode], state, frame),
  };
}
