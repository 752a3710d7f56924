import { significant } from "./format.js";
import { valueAxis } from "./theme.js";

/** The ways to measure a search's effort, as a view's modes. */
export const EFFORT_MODES = { label: "Against", texts: ["moves", "time", "moves, logarithmic"] };

/** What a chart says if the best score falls in it. */
export const WHY_IT_FALLS =
  "A plan that is nearer to its floors and safeguards beats any score, so the score can fall until they are met.";

const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumFractionDigits: 2 });

/** The axis of a mode, the effort of a sample on it, and which samples it can show. */
export function effort(mode) {
  if (mode === 1) {
    const axis = valueAxis("Search time (s)", 28);
    return { axis, of: (sample) => sample.seconds, shows: () => true };
  }
  if (mode === 0) {
    const axis = valueAxis("Moves", 28, { axisLabel: { formatter: compact.format } });
    return { axis, of: (sample) => sample.moves, shows: () => true };
  }
  // The axis holds the logarithms, since ECharts' own logarithmic axis fails on drawn shapes.
  const axis = valueAxis("Moves (logarithmic)", 28, {
    min: ({ min }) => Math.floor(min),
    max: ({ max }) => Math.floor(max) + 1,
    interval: 1,
    axisLabel: { formatter: (power) => compact.format(10 ** power) },
  });
  return { axis, of: (sample) => Math.log10(sample.moves), shows: (sample) => sample.moves > 0 };
}

/** The index of the last score that is lower than the one before it, beyond rounding; or -1. */
export function lastFall(scores) {
  return scores.findLastIndex(
    (score, index) => scores[index - 1] - score > 1e-7 * Math.max(1e-3, Math.abs(score)),
  );
}

/** Rings around the points of a line at which the floors or safeguards were not yet met. */
export function unmetRings(owner, data) {
  const itemStyle = { color: "#fff0", borderColor: "#b3261e", borderWidth: 1, opacity: 1 };
  return {
    name: "floors not yet met",
    owner,
    type: "scatter",
    data,
    symbolSize: 9,
    silent: true,
    itemStyle,
  };
}

/** The axis of an objective's score. */
export function scoreAxis(objective) {
  return valueAxis(`Best score (${objective})`, 48, { scale: true });
}

export function effortFacts(sample) {
  return [
    ["Moves", significant(sample.moves, 9)],
    ["Time", `${significant(sample.seconds, 3)} s`],
  ];
}
