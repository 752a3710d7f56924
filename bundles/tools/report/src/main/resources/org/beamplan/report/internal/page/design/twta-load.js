import { counted, shortened } from "../common/format.js";
import { distinct, grouped, naturalOrder, sum } from "../common/lists.js";
import { INK, labelAxis, legendAbove, slider, tip, valueAxis } from "../common/theme.js";
import { mbpsText } from "../results/beam.js";
import { frameSeries, spaced } from "../results/capacity.js";

const MOST_TWTAS = 60;
const OFFERED = "offered";

/** For each of the TWTAs, the sums over its beams in this run. */
function loadsOf(run, twtas) {
  const beamsOf = grouped(run.beams, ({ twta }) => twta);
  return twtas.map((twta) => {
    const total = (value) => sum((beamsOf.get(twta) ?? []).map(value));
    return {
      requested: total(({ requestedMbps }) => requestedMbps),
      offered: total(({ offeredMbps }) => offeredMbps),
      chunks: total(({ chunks }) => chunks.length),
    };
  });
}

/** A dash across each bar of a run. `side` is -1 for the left bar of a pair and 1 for the right. */
function offeredSeries(owner, loads, side, barWidth) {
  return {
    owner,
    name: OFFERED,
    type: "scatter",
    data: loads.map(({ offered }, place) => [place, offered]),
    symbol: "rect",
    symbolSize: [barWidth, 2],
    symbolOffset: [(side * barWidth) / 2, 0],
    z: 4,
    itemStyle: { color: INK, opacity: 1 },
  };
}

function plot({ slot, run, beam }, { width, range, follow }) {
  const { runs } = slot;
  const twtas = distinct(runs.flatMap(({ beams }) => beams.map(({ twta }) => twta))).sort(
    naturalOrder,
  );
  const loads = runs.map((each) => loadsOf(each, twtas));
  const many = twtas.length > MOST_TWTAS;
  const inView = range ? range[1] - range[0] + 1 : Math.min(twtas.length, MOST_TWTAS);
  const barWidth = Math.min(48, (0.38 * (width - 90)) / inView);
  const bars = runs.map(({ name, look }, index) => ({
    name,
    type: "bar",
    data: loads[index].map(({ requested }) => requested),
    barWidth,
    barGap: 0,
    itemStyle: { color: look.colour },
  }));
  const dashes = loads.map((each, index) =>
    offeredSeries(runs[index].name, each, 2 * index - 1, barWidth),
  );
  const { legend, top } = legendAbove([...runs.map(({ name }) => name), OFFERED], width);
  legend.data[runs.length] = { name: OFFERED, icon: "path://M0 0H14V2H0Z" };
  const labels = twtas.map((twta) => shortened(twta, 14));
  const place = twtas.indexOf(run.beams[beam]?.twta);
  const formatter = ([{ axisValue }]) =>
    tip(
      `TWTA ${twtas[axisValue]}`,
      runs.map(({ name, resources }, index) => {
        const { requested, offered, chunks } = loads[index][axisValue];
        const held = counted(chunks, resources.name);
        return [name, `${mbpsText(requested)} requested, ${mbpsText(offered)} offered on ${held}`];
      }),
    );
  return {
    subject: `Slot ${slot.name}`,
    caption: "Bars are the demand of a TWTA's beams, and dashes what they get.",
    beamAt: ([column]) => run.beams.findIndex(({ twta }) => twta === twtas[column]),
    option: {
      legend,
      grid: { left: 66, right: 24, top, bottom: many ? 66 : 44 },
      xAxis: labelAxis("TWTA", 27, labels, spaced(labels, width)),
      yAxis: valueAxis("Capacity (Mbit/s)", 48),
      dataZoom: many ? [slider(twtas.length, MOST_TWTAS, range, follow ? place : -1)] : [],
      tooltip: { trigger: "axis", axisPointer: { type: "shadow" }, formatter },
      series: [...bars, ...dashes, frameSeries(place)],
    },
  };
}

export const twtaLoadView = {
  id: "twta-load",
  title: "Load of the TWTAs",
  span: 12,
  height: 320,
  plot,
};
