import { latitudeText, longitudeText, shortened } from "../common/format.js";
import { GREY, INK, MUTED, ring, valueAxis } from "../common/theme.js";
import { beamTip, satisfactionOf } from "./beam.js";
import { beamPositions, discSizes, graticule, landWithin, mapWindow } from "./geography.js";
import { subjectOf } from "./runs.js";

const MARGINS = { left: 62, right: 20, top: 34, bottom: 44 };
const LAND = "#ebe8df";

// ColorBrewer's RdBu, a diverging scheme for colour-blind readers.
const CLASSES = [
  { below: 0.5, name: "< 0.5", color: "#b2182b" },
  { below: 0.75, name: "0.5–0.75", color: "#ef8a62" },
  { below: 0.9, name: "0.75–0.9", color: "#fddbc7" },
  { below: 1.1, name: "0.9–1.1", color: "#f7f7f7" },
  { below: 1.5, name: "1.1–1.5", color: "#d1e5f0" },
  { below: 2, name: "1.5–2", color: "#67a9cf" },
  { below: Infinity, name: "≥ 2", color: "#2166ac" },
];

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

/** The outlines are countries'. Filling them over their own strokes leaves only the coasts. */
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
    z: 2,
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

function plot({ run, beam }, { width, height }) {
  const { points, view, sizes, land } = layoutFor(run.beams, width, height);
  const discs = {
    id: "beams",
    type: "scatter",
    data: run.beams.map((each, index) => [...points[index], satisfactionOf(each)]),
    symbolSize: (_, { dataIndex }) => 0.88 * sizes[dataIndex],
    z: 5,
    itemStyle: {
      color: ({ value }) => CLASSES.find(({ below }) => value[2] < below).color,
      opacity: 1,
      borderColor: MUTED,
      borderWidth: points.length > 500 ? 0.25 : 0.6,
    },
    label: {
      show: points.length <= 20,
      color: INK,
      textBorderColor: "#fff",
      textBorderWidth: 3,
      formatter: ({ dataIndex }) => shortened(run.beams[dataIndex].beam, 10),
    },
  };
  // Series without data, for the legend's sake.
  const keys = CLASSES.map(({ name, color }) => ({
    name,
    type: "scatter",
    itemStyle: { color, opacity: 1, borderColor: MUTED, borderWidth: 0.6 },
  }));
  const picked = beam < 0 ? ring([]) : ring([points[beam]], Math.max(16, sizes[beam] + 6));
  return {
    subject: subjectOf(run),
    caption: "Offered / requested: red beams lack capacity, blue ones have too much.",
    beamOf: ({ dataIndex }) => dataIndex,
    option: {
      grid: { ...MARGINS, show: true, backgroundColor: "#fafcfe", borderColor: GREY },
      xAxis: bareAxis("Longitude", 28, view.x),
      yAxis: bareAxis("Latitude", 46, view.y),
      legend: {
        top: 0,
        itemWidth: 12,
        itemHeight: 12,
        selectedMode: false,
        itemStyle: { borderWidth: 0.6 },
      },
      tooltip: { formatter: ({ dataIndex }) => beamTip(run.beams[dataIndex]) },
      series: [discs, landSeries(land), graticuleSeries(view), picked, ...keys],
    },
  };
}

export const mapView = { id: "map", title: "Satisfaction by beam", span: 7, height: 520, plot };
