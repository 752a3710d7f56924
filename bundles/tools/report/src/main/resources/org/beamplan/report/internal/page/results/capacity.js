import { shortened } from "../common/format.js";
import { scaleFor } from "../common/scale.js";
import { INK, labelAxis, legendAbove, PALE, slider, tip } from "../common/theme.js";
import { mbpsText, spanWidely, stateOf } from "./beam.js";
import { faultMarks } from "./marks.js";
import { conventionalOf, isConventional, peersOf } from "./runs.js";

const MOST_BARS = 16;
const MOST_SINGLE_MARKS = 500;

function barSeries(name, colour, values) {
  return {
    name,
    type: "bar",
    data: values,
    barGap: "8%",
    barMaxWidth: 48,
    itemStyle: { color: colour },
  };
}

function demandSeries(values, inView) {
  return {
    name: "requested",
    type: "line",
    data: values,
    step: "middle",
    emphasis: { disabled: true },
    symbol: "none",
    z: 1,
    itemStyle: { color: PALE },
    lineStyle: { color: "#7c8794", width: inView > MOST_SINGLE_MARKS ? 0.7 : 1 },
    areaStyle: { color: PALE, opacity: 0.8 },
  };
}

function markSize(inView) {
  return inView > MOST_SINGLE_MARKS ? 2.5 : inView > 80 ? 5 : 8;
}

function markSeries({ name, look }, values, inView, chosen) {
  return {
    name,
    type: "scatter",
    data: values.map((value, place) => [place, value]),
    large: true,
    largeThreshold: MOST_SINGLE_MARKS,
    symbol: look.symbol,
    symbolSize: (look.symbol === "rect" ? 0.75 : 1) * (chosen ? 1.25 : 1) * markSize(inView),
    z: chosen ? 4 : 3,
    itemStyle: { color: look.colour, opacity: chosen ? 1 : 0.75 },
  };
}

/** A dash across the column of each beam that has a floor. */
function floorSeries(values, columnWidth) {
  return {
    name: "floor",
    type: "scatter",
    data: values.map((value, place) => [place, value]).filter(([, value]) => value > 0),
    symbol: "rect",
    symbolSize: [Math.max(2, 0.85 * columnWidth), 2],
    silent: true,
    z: 4,
    itemStyle: { color: INK, opacity: 1 },
  };
}

/** A frame around the picked beam's column. */
export function frameSeries(place) {
  const renderItem = ({ coordSys: { y, height } }, api) => {
    const width = Math.max(7, api.size([1, 0])[0]);
    const shape = { x: api.coord([place, 0])[0] - width / 2, y, width, height };
    return { type: "rect", shape, style: { fill: "none", stroke: INK, lineWidth: 1.5 } };
  };
  const data = place < 0 ? [] : [[place, 0]];
  return { id: "picked", type: "custom", data, renderItem, clip: true, silent: true, z: 10 };
}

function capacityTip(beam, runs, index) {
  const offer = ({ name, beams }) => {
    const state = stateOf(beams[index]);
    return [name, mbpsText(beams[index].offeredMbps) + (state ? ` (${state})` : "")];
  };
  return tip(`Beam ${beam.beam}`, [
    ["requested", mbpsText(beam.requestedMbps)],
    ...(beam.floorMbps > 0 ? [["floor", mbpsText(beam.floorMbps)]] : []),
    ...runs.map(offer),
  ]);
}

function plot(state, { width, mode, range, follow, logarithmic }) {
  const { beams } = state.run;
  const order = beams.map((_, index) => index);
  if (mode === 1) {
    order.sort((a, b) => beams[b].requestedMbps - beams[a].requestedMbps);
  }
  const runs = [conventionalOf(state.run), ...peersOf(state)];
  const chosen = isConventional(state.run) ? runs[0] : state.run;
  const scale = scaleFor(
    [
      0,
      ...runs.flatMap((run) => run.beams.flatMap((beam) => [beam.requestedMbps, beam.offeredMbps])),
    ],
    logarithmic ?? spanWidely(beams),
  );
  const heights = (run, key) => order.map((beam) => scale.at(run.beams[beam][key] ?? 0));
  const inView = range ? range[1] - range[0] + 1 : beams.length;
  const few = beams.length <= MOST_BARS;

  const places = new Map(order.map((beam, place) => [beam, place]));
  const marks = faultMarks(
    state.run,
    (beam) => [places.get(beam), scale.at(beams[beam].offeredMbps)],
    few ? 13 : 4 + markSize(inView),
  );
  const requested = heights(chosen, "requestedMbps");
  const offers = runs.map((run) => ({
    ...(few
      ? barSeries(run.name, run.look.colour, heights(run, "offeredMbps"))
      : markSeries(run, heights(run, "offeredMbps"), inView, run === chosen)),
    ...(run === chosen && { markPoint: marks.markPoint }),
  }));
  const floors = floorSeries(heights(chosen, "floorMbps"), (width - 90) / inView);
  const series = [
    few ? barSeries("requested", PALE, requested) : demandSeries(requested, inView),
    ...offers,
    ...(floors.data.length > 0 ? [floors] : []),
    ...marks.keys,
  ];
  const names = series.map(({ name }) => name);
  const { legend, top } = legendAbove(names, width);
  const icons = { requested: "roundRect", floor: "path://M0 0H14V2H0Z" };
  legend.data = names.map((name) =>
    Object.hasOwn(icons, name) ? { name, icon: icons[name] } : name,
  );
  const place = order.indexOf(state.beam);

  const labels = order.map((beam) => shortened(beams[beam].beam, 14));
  const formatter = ([{ axisValue }]) =>
    capacityTip(beams[order[axisValue]], runs, order[axisValue]);
  const marked = marks.keys.length > 0 ? ` The warning marks are for ${state.run.name}.` : "";
  const zoom = few ? "" : " Drag the slider's ends to zoom.";
  const title = mode === 1 ? "Beam, by falling demand" : "Beam";
  return {
    subject: `Slot ${state.slot.name}`,
    caption: `What each beam asks for, and what each payload offers it.${marked}${zoom}`,
    beamAt: ([column]) => order[column],
    option: {
      legend,
      grid: { left: 66, right: 24, top, bottom: few ? 44 : 66 },
      xAxis: labelAxis(title, 27, labels, spaced(labels, width)),
      yAxis: scale.axis("Capacity", "Mbit/s", 48),
      dataZoom: few ? [] : [slider(beams.length, beams.length, range, follow ? place : -1)],
      tooltip: { trigger: "axis", axisPointer: { type: "shadow" }, formatter },
      series: [...series, frameSeries(place)],
    },
  };
}

/** Padding keeps the labels of many beams apart. */
export function spaced(labels, width) {
  return labels.length * 60 > width ? { padding: [0, 12] } : {};
}

/** The paper's figures 1, 5 and 6. Many beams, or very uneven ones, are easier to read in order. */
export function capacityView(beams) {
  const sorted = beams.length > (spanWidely(beams) ? MOST_BARS : MOST_SINGLE_MARKS);
  return {
    id: "capacity",
    title: "Requested and offered capacity",
    span: 12,
    height: 350,
    modes: { label: "Order", texts: ["by beam", "by demand"], first: sorted ? 1 : 0 },
    scalable: true,
    plot,
  };
}
