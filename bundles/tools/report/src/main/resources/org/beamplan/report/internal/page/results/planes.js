import { significant } from "../common/format.js";
import { extent } from "../common/lists.js";
import { scaleFor } from "../common/scale.js";
import { guides, INK, legendAbove, ring, valueAxis } from "../common/theme.js";
import { beamTip, gapMbpsOf, satisfactionOf, spanWidely, transformedPoint } from "./beam.js";
import { faultMarks } from "./marks.js";
import { conventionalOf, isConventional, subjectOf } from "./runs.js";

function runsOf({ run }) {
  return isConventional(run) ? [run] : [conventionalOf(run), run];
}

/** What both planes share: the run's beams over the conventional ones, at `pointOf(beam)`. */
function plane(state, width, pointOf, ideal) {
  const runs = runsOf(state);
  const count = state.run.beams.length;
  const size = count >= 500 ? 3.5 : count > 30 ? 7 : 12;
  const marks = faultMarks(state.run, (beam) => pointOf(state.run.beams[beam]), size + 2);
  const series = runs.map((run) => ({
    name: run.name,
    type: "scatter",
    data: run.beams.map(pointOf),
    large: true,
    largeThreshold: 500,
    symbol: run.look.symbol,
    symbolSize: size * (run === state.run ? 1 : 0.7),
    itemStyle: { color: run.look.colour, opacity: run === state.run ? 0.8 : 0.4 },
    ...(run === state.run && { markPoint: marks.markPoint }),
  }));
  const picked = state.beam < 0 ? [] : [pointOf(state.run.beams[state.beam])];
  const markLine = guides([{ xAxis: ideal }, { yAxis: 0 }]);
  const { legend, top } = legendAbove(
    [...runs, ...marks.keys].map(({ name }) => name),
    width,
  );
  const formatter = ({ seriesIndex, dataIndex }) =>
    beamTip(runs[seriesIndex].beams[dataIndex], [["Run", runs[seriesIndex].name]]);
  const option = {
    legend,
    tooltip: { formatter },
    series: [...series, { ...ring(picked), owner: state.run.name, markLine }, ...marks.keys],
  };
  return { top, option, subject: subjectOf(state.run), beamOf: ({ dataIndex }) => dataIndex };
}

function plotGaps(state, { width, logarithmic }) {
  const beams = runsOf(state).flatMap((run) => run.beams);
  const indexes = [1, ...beams.map(satisfactionOf)];
  const [, greatest] = extent(indexes);
  const wide = spanWidely(state.run.beams);
  // A few nearly idle beams would press all others against the axis.
  const x = scaleFor(indexes, logarithmic ?? (wide || greatest > 8), {
    min: 0,
    max: greatest > 1 ? null : 1.2,
  });
  // A gap of under 1 Mbit/s is as good as none, and needs no decades of its own.
  const gaps = beams.map(gapMbpsOf).map((gap) => Math.sign(gap) * Math.max(1, Math.abs(gap)));
  const y = scaleFor([0, ...gaps], logarithmic ?? wide);
  const pointOf = (beam) => [x.at(satisfactionOf(beam)), y.at(gapMbpsOf(beam))];
  const { top, option, ...rest } = plane(state, width, pointOf, x.at(1));
  return {
    ...rest,
    caption: "The dashed lines cross where offer meets demand.",
    option: {
      ...option,
      grid: { left: 70, right: 20, top, bottom: 46 },
      xAxis: x.axis("Satisfaction index", "offered / requested", 28),
      yAxis: y.axis("Offered − requested", "Mbit/s", 52),
    },
  };
}

function plotTransformed(state, { width, height }) {
  const { betaMbps } = state.run;
  const { top, option, ...rest } = plane(
    state,
    width,
    (beam) => transformedPoint(beam, betaMbps),
    0,
  );
  const side = Math.min(width - 80, height - top - 46);
  const turn = Array.from({ length: 181 }, (_, step) => (step * Math.PI) / 90);
  const circle = {
    id: "unit-circle",
    type: "line",
    data: turn.map((angle) => [Math.cos(angle), Math.sin(angle)]),
    symbol: "none",
    silent: true,
    z: 1,
    lineStyle: { color: INK, width: 1 },
  };
  const range = { min: -1, max: 1, interval: 0.5 };
  return {
    ...rest,
    caption: `SGM = 1 − mean radius³; β = ${significant(betaMbps, 4)} Mbit/s.`,
    option: {
      ...option,
      grid: { left: Math.max(60, (width - side) / 2), top, width: side, height: side },
      xAxis: valueAxis("Transformed satisfaction (no unit)", 28, range),
      yAxis: valueAxis("Transformed gap (no unit)", 40, range),
      series: [...option.series, circle],
    },
  };
}

/** The paper's figure 2. */
export const gapPlaneView = {
  id: "gap-plane",
  title: "Satisfaction and gap",
  span: 7,
  height: 400,
  scalable: true,
  plot: plotGaps,
};

/** The paper's figure 3. */
export const transformedPlaneView = {
  id: "transformed-plane",
  title: "Transformed plane",
  span: 5,
  height: 400,
  plot: plotTransformed,
};
