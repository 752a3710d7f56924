import { significant } from "./format.js";
import { valueAxis } from "./theme.js";

/** The ways to measure a search's effort, as a view's modes. */
export const EFFORT_MODES = { label: "Against", texts: ["moves", "time", "moves, logarithmic"] };

const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumFractionDigits: 2 });

/** The axis of a mode, the effort of a sample on it, and which samples it can show. */
export function effort(mode) {
  if (mode === 1) {
    const axis = valueAxis("Search time (s)", 28);
    return { axis, of: (sample) => sample.seconds, shows: () => true };
  }
  const axis = valueAxis("Moves", 28, {
    type: mode === 2 ? "log" : "value",
    axisLabel: { formatter: (moves) => compact.format(moves) },
  });
  return { axis, of: (sample) => sample.moves, shows: (sample) => mode === 0 || sample.moves > 0 };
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
