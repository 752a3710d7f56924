import { fixed, shortened } from "../common/format.js";
import { INK, labelAxis, legendAbove, PALE, slider, tip, valueAxis } from "../common/theme.js";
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

function markSeries({ name, look }, values, inView, chosen) {
  const size = inView > MOST_SINGLE_MARKS ? 2.5 : inView > 80 ? 5 : 8;
  return {
    name,
    type: "scatter",
    data: values.map((value, place) => [place, value]),
    large: true,
    largeThreshold: MOST_SINGLE_MARKS,
    symbol: look.symbol,
    symbolSize: (look.symbol === "rect" ? 0.75 : 1) * (chosen ? 1.25 : 1) * size,
    z: chosen ? 4 : 3,
    itemStyle: { color: look.colour, opacity: chosen ? 1 : 0.75 },
  };
}

/** A frame around the picked beam's column. */
function frameSeries(place) {
  const renderItem = ({ coordSys: { y, height } }, api) => {
    const width = Math.max(7, api.size([1, 0])[0]);
    const shape = { x: api.coord([place, 0])[0] - width / 2, y, width, height };
    return { type: "rect", shape, style: { fill: "none", stroke: INK, lineWidth: 1.5 } };
  };
  const data = place < 0 ? [] : [[place, 0]];
  return { id: "picked", type: "custom", data, renderItem, clip: true, silent: true, z: 10 };
}

function plot(state, { width, mode, range, follow }) {
  const { beams } = state.run;
  const order = beams.map((_, index) => index);
  if (mode === 1) {
    order.sort((a, b) => beams[b].requestedMbps - beams[a].requestedMbps);
  }
  const runs = [conventionalOf(state.run), ...peersOf(state)];
  const chosen = isConventional(state.run) ? runs[0] : state.run;
  const offered = (run) => order.map((beam) => run.beams[beam].offeredMbps);
  const requested = order.map((beam) => beams[beam].requestedMbps);
  const inView = range ? range[1] - range[0] + 1 : beams.length;
  const few = beams.length <= MOST_BARS;
  const series = few
    ? [
        barSeries("requested", PALE, requested),
        ...runs.map((run) => barSeries(run.name, run.look.colour, offered(run))),
      ]
    : [
        demandSeries(requested, inView),
        ...runs.map((run) => markSeries(run, offered(run), inView, run === chosen)),
      ];
  const names = series.map(({ name }) => name);
  const { legend, top } = legendAbove(names, width);
  legend.data = [{ name: "requested", icon: "roundRect" }, ...names.slice(1)];
  const place = order.indexOf(state.beam);

  const labels = order.map((beam) => shortened(beams[beam].beam, 14));
  const tipAt = ([{ dataIndex }]) => {
    const beam = order[dataIndex];
    const line = (name, mbps) => [name, `${fixed(mbps, 1)} Mbit/s`];
    return tip(`Beam ${beams[beam].beam}`, [
      line("requested", beams[beam].requestedMbps),
      ...runs.map((run) => line(run.name, run.beams[beam].offeredMbps)),
    ]);
  };
  return {
    subject: `Slot ${state.slot.name}`,
    caption: `What each beam asks for, and what each payload offers it.${few ? "" : " Drag the slider's ends to zoom."}`,
    beamAt: ([column]) => order[column],
    option: {
      legend,
      grid: { left: 66, right: 24, top, bottom: few ? 44 : 66 },
      xAxis: labelAxis(
        mode === 1 ? "Beam, by falling demand" : "Beam",
        27,
        labels,
        spaced(labels, width),
      ),
      yAxis: valueAxis("Capacity (Mbit/s)", 48),
      dataZoom: few ? [] : [slider(beams.length, beams.length, range, follow ? place : -1)],
      tooltip: { trigger: "axis", axisPointer: { type: "shadow" }, formatter: tipAt },
      series: [...series, frameSeries(place)],
    },
  };
}

/** Padding keeps the labels of many beams apart. */
function spaced(labels, width) {
  return labels.length * 60 > width ? { padding: [0, 12] } : {};
}

/** The paper's figures 1, 5 and 6. Very many beams can be read at a glance only when sorted. */
export function capacityView(beamCount) {
  const first = beamCount > MOST_SINGLE_MARKS ? 1 : 0;
  return {
    id: "capacity",
    title: "Requested and offered capacity",
    span: 12,
    height: 350,
    modes: { label: "Order", texts: ["by beam", "by demand"], first },
    plot,
  };
}
