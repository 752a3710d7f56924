import { significant } from "../common/format.js";
import { extent } from "../common/lists.js";
import { guides, INK, legendAbove, ring, valueAxis } from "../common/theme.js";
import { beamTip, gapMbpsOf, satisfactionOf, transformedPoint } from "./beam.js";
import { conventionalOf, isConventional, subjectOf } from "./runs.js";

function runsOf({ run }) {
  return isConventional(run) ? [run] : [conventionalOf(run), run];
}

/** What both planes share: the run's beams over the conventional ones, at `pointOf(beam)`. */
function plane(state, width, pointOf, ideal) {
  const runs = runsOf(state);
  const count = state.run.beams.length;
  const series = runs.map((run) => ({
    name: run.name,
    type: "scatter",
    data: run.beams.map(pointOf),
    large: true,
    largeThreshold: 500,
    symbol: run.look.symbol,
    symbolSize: (count >= 500 ? 3.5 : count > 30 ? 7 : 12) * (run === state.run ? 1 : 0.7),
    itemStyle: { color: run.look.colour, opacity: run === state.run ? 0.8 : 0.4 },
  }));
  const picked = state.beam < 0 ? [] : [pointOf(state.run.beams[state.beam])];
  const markLine = guides([{ xAxis: ideal }, { yAxis: 0 }]);
  const { legend, top } = legendAbove(
    runs.map(({ name }) => name),
    width,
  );
  const formatter = ({ seriesIndex, dataIndex }) =>
    beamTip(runs[seriesIndex].beams[dataIndex], [["Run", runs[seriesIndex].name]]);
  const option = {
    legend,
    tooltip: { formatter },
    series: [...series, { ...ring(picked), markLine }],
  };
  return { top, option, subject: subjectOf(state.run), beamOf: ({ dataIndex }) => dataIndex };
}

function plotGaps(state, { width }) {
  const indexes = runsOf(state).flatMap((run) => run.beams.map(satisfactionOf));
  const [least, greatest] = extent([1, ...indexes.filter((index) => index > 0)]);
  // A few nearly idle beams would squeeze all others against the axis.
  const log = greatest > 8;
  const floor = log ? least / 1.5 : 0;
  const pointOf = (beam) => [Math.max(satisfactionOf(beam), floor), gapMbpsOf(beam)];
  const { top, option, ...rest } = plane(state, width, pointOf, 1);
  const clamped = log && indexes.includes(0) ? " Beams without capacity are at the left edge." : "";
  const logarithmic = {
    type: "log",
    min: floor,
    max: 1.5 * greatest,
    minorTick: { show: true, splitNumber: 9 },
    axisLabel: { showMinLabel: false, showMaxLabel: false },
  };
  const name = `Satisfaction index (offered / requested${log ? ", logarithmic" : ""})`;
  return {
    ...rest,
    caption: `The dashed lines cross where offer meets demand.${clamped}`,
    option: {
      ...option,
      grid: { left: 70, right: 20, top, bottom: 46 },
      xAxis: valueAxis(name, 28, log ? logarithmic : { min: 0, max: greatest > 1 ? null : 1.2 }),
      yAxis: valueAxis("Gap: offered − requested (Mbit/s)", 52),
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
