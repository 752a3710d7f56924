import { cached, rowsOf } from "../common/data.js";
import { latitudeText, longitudeText, shortened } from "../common/format.js";
import { extent, quantile } from "../common/lists.js";
import { GREY, INK, legendAbove, MUTED, ring, valueAxis } from "../common/theme.js";
import { satisfactionOf } from "./beam.js";
import { beamPositions, discSizes, graticule, landWithin, mapWindow, zoomed } from "./geography.js";
import { terminalSeries } from "./map-terminals.js";
import { faultMarks } from "./marks.js";
import { polarisationsOf, subjectOf } from "./runs.js";
import { NO_TERMINALS, sampleText, terminalChoice } from "./traffic.js";

const MARGINS = { left: 62, right: 20, top: 34, bottom: 44 };
const LAND = "#ebe8df";
const LABEL = { color: INK, textBorderColor: "#fff", textBorderWidth: 3 };

/** The shapes of the first and the second polarisation. */
const SHAPES = ["circle", "roundRect"];

const MOST_LINKS = 2000;

let lastSizes;

const terminalsById = cached((table) => new Map(rowsOf(table).map((row) => [row.terminal, row])));

/**
 * The `points` of the beams, the `view` that holds them and any terminals, the `sizes` of the beams'
 * discs, and the place of the picked terminal or beam as `focus`.
 */
function layoutOf({ run, beam, terminal }, table, { width, height, zoom }) {
  const points = beamPositions(run.beams);
  const [west, east] = extent(points.map(([longitude]) => longitude));
  const pointOf = ({ longitudeDeg, latitudeDeg }) => [
    longitudeDeg - 360 * Math.round((longitudeDeg - (west + east) / 2) / 360),
    latitudeDeg,
  ];
  const sites = rowsOf(table).map(pointOf);
  const [across, up] = [0, 1].map((axis) => extent(sites.map((site) => site[axis])));
  const corners = table ? [0, 1].map((end) => [across[end], up[end]]) : [];
  const whole = mapWindow(
    [...points, ...corners],
    width - MARGINS.left - MARGINS.right,
    height - MARGINS.top - MARGINS.bottom,
  );
  // All runs have the same beams, so the discs change only with the scale.
  if (lastSizes?.scale !== whole.yScale) {
    lastSizes = { scale: whole.yScale, sizes: discSizes(points, whole) };
  }
  const row = table && terminalsById(table).get(terminal);
  const focus = row ? pointOf(row) : points[beam];
  const sizes = lastSizes.sizes.map((size) => Math.min(size * zoom, 120));
  return {
    points,
    pointOf,
    view: zoomed(whole, zoom, focus),
    sizes,
    focus,
    onTerminal: Boolean(row),
  };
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

/** The beams as coloured discs, with the marks of their faults. */
function beamLayer({ tipOf }, { keys, keyOf }, run, { points, sizes }) {
  const polarisations = polarisationsOf(run.beams);
  const isSecond = (index) => polarisations.indexOf(run.beams[index].polarisation) === 1;
  const markSize = Math.max(4, Math.min(16, 0.55 * quantile(sizes, 0.5)));
  const marks = faultMarks(run, (index) => points[index], markSize, "#ffcfc4");
  const discs = {
    id: "beams",
    type: "scatter",
    data: run.beams.map((each, index) => [...points[index], satisfactionOf(each) || 0]),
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
      ...LABEL,
      show: points.length <= 20 || quantile(sizes, 0.5) > 64,
      // The marks take the middle of a disc.
      offset: [0, marks.keys.length > 0 ? markSize : 0],
      formatter: ({ dataIndex }) => shortened(run.beams[dataIndex].beam, 10),
    },
    markPoint: marks.markPoint,
  };
  return {
    series: [discs],
    keys: [...legendKeys(keys, polarisations), ...marks.keys],
    remark: "",
    changeOf: ({ dataIndex }) => ({ beam: dataIndex }),
    formatter: ({ dataIndex }) => tipOf(run.beams[dataIndex]),
  };
}

/** The terminals as dots, with any lines from them to beams. */
function terminalLayer(
  { terminalsOf, tipOf, links = [] },
  colours,
  run,
  { points, pointOf, view },
) {
  const table = terminalsOf(run);
  const { series, thinned } = terminalSeries(table, colours, pointOf, view);
  const drawn = series.flatMap(({ rows }) => rows);
  const centres = new Map(run.beams.map(({ beam }, index) => [beam, points[index]]));
  const linked = drawn.length <= MOST_LINKS;
  const lines = links.map(({ key, dash }) => ({
    id: key,
    type: "line",
    data: linked ? drawn.flatMap((row) => [pointOf(row), centres.get(row[key]) ?? null, null]) : [],
    symbol: "none",
    silent: true,
    z: 3,
    lineStyle: { color: INK, width: 0.8, type: dash },
  }));
  const rowOf = ({ seriesIndex, dataIndex }) => series[seriesIndex].rows[dataIndex];
  return {
    series: [...series.map(({ rows: _rows, ...rest }) => rest), ...lines],
    keys: legendKeys(colours.keys, []),
    remark:
      (thinned ? " Where terminals overlap, the worst is drawn; zoom in for the others." : "") +
      (links.length > 0 && !linked ? " The lines are drawn once you zoom in." : "") +
      sampleText(table),
    changeOf: (item) => terminalChoice(run, { beam: rowOf(item).beamAfter, ...rowOf(item) }),
    formatter: (item) => tipOf(rowOf(item)),
  };
}

/** A ring with a name around the picked terminal or beam. */
function pickedSeries({ run, beam, terminal }, { focus, onTerminal, sizes }) {
  if (!focus) {
    return ring([]);
  }
  const name = shortened(onTerminal ? terminal : run.beams[beam].beam, 24);
  const label = {
    ...LABEL,
    show: true,
    position: "top",
    fontWeight: "bold",
    formatter: () => name,
  };
  return { ...ring([focus], onTerminal ? 16 : Math.max(16, sizes[beam] + 6)), label };
}

function plot(colouring, state, frame) {
  const { run } = state;
  const table = colouring.terminalsOf?.(run);
  if (table === null || colouring.lacks?.(run)) {
    const empty = table === null ? NO_TERMINALS.empty : "The page has no beams for this run.";
    return { title: colouring.title, empty };
  }
  const layout = layoutOf(state, table, frame);
  const { view } = layout;
  const colours = colouring.colours(run.beams, state);
  const layer = (table ? terminalLayer : beamLayer)(colouring, colours, run, layout);
  const { legend, top } = legendAbove(
    layer.keys.map(({ name }) => name),
    frame.width,
    { itemWidth: 12, itemHeight: 12, selectedMode: false },
  );
  const moves = frame.zoom > 1 ? " The map is centred on what you click." : "";
  return {
    title: colouring.title,
    subject: subjectOf(run),
    caption: colouring.caption + layer.remark + moves,
    changeOf: layer.changeOf,
    // A longer legend makes the chart higher, so the map keeps its size and its scale.
    height: frame.height + top - MARGINS.top,
    option: {
      grid: { ...MARGINS, top, show: true, backgroundColor: "#fafcfe", borderColor: GREY },
      xAxis: bareAxis("Longitude", 28, view.x),
      yAxis: bareAxis("Latitude", 46, view.y),
      legend,
      // ECharts takes the z of all marked lines from here, and not from their series.
      markLine: { z: 2 },
      tooltip: { formatter: layer.formatter },
      series: [
        ...layer.series,
        landSeries(landWithin(view)),
        graticuleSeries(view),
        pickedSeries(state, layout),
        ...layer.keys,
      ],
    },
  };
}

/**
 * The map, with these ways to colour it. A way has a `mode`, a `title`, a `caption` and
 * `tipOf(item)`. Its `colours(beams, state)` gives the legend's `keys`, each {name, color}, and
 * `keyOf(item)`. The items are the beams, or the rows of `terminalsOf(run)` if it has that.
 */
export function mapView(colourings) {
  const modeToShow = ({ run, terminal }, mode) => {
    const shows = (colouring) => {
      const table = colouring.terminalsOf?.(run);
      return table && terminalsById(table).has(terminal);
    };
    const first = terminal === null || shows(colourings[mode]) ? mode : colourings.findIndex(shows);
    return first < 0 ? mode : first;
  };
  return {
    id: "map",
    title: colourings[0].title,
    span: 7,
    height: 520,
    zoomable: true,
    modes: { label: "Colour", texts: colourings.map(({ mode }) => mode) },
    modeToShow,
    plot: (state, frame) => plot(colourings[frame.mode], state, frame),
  };
}
