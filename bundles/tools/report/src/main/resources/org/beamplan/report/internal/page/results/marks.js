const CROSS = "path://M2 0L5 3L8 0L10 2L7 5L10 8L8 10L5 7L2 10L0 8L3 5L0 2Z";
const DOWN = "path://M0 0L10 0L5 9Z";

const MARKS = [
  { name: "starved", applies: (beam) => beam.starved, symbol: CROSS, color: "#ff5a3c" },
  { name: "below floor", applies: (beam) => beam.shortfall, symbol: DOWN, color: "#ffd43b" },
];

/**
 * The marks of a run's starved beams and missed floors. `markPoint` belongs in the series that
 * draws the beams, and `keys` are series without data that put the marks into the legend.
 * `pointOf(index)` gives the point of a beam. ECharts draws the marks at z = 5, so that series
 * needs a lower z. `crossColour` replaces the red of the cross where the background is red.
 */
export function faultMarks(run, pointOf, size, crossColour) {
  const styleOf = ({ symbol, color }) => ({
    symbol,
    itemStyle: {
      color: (symbol === CROSS && crossColour) || color,
      borderColor: "#000",
      borderWidth: size < 7 ? 0.4 : 0.8,
      opacity: 1,
    },
  });
  const data = MARKS.flatMap((mark) =>
    [...run.beams.keys()]
      .filter((index) => mark.applies(run.beams[index]))
      .map((index) => ({
        name: mark.name,
        coord: pointOf(index),
        ...styleOf(mark),
        // The triangle stands above the beam's point, so a beam can have both marks.
        symbolOffset: mark.symbol === DOWN ? [0, "-90%"] : [0, 0],
      })),
  );
  return {
    markPoint: { data, symbolSize: size, silent: true, label: { show: false } },
    keys: MARKS.filter((mark) => run.beams.some(mark.applies)).map((mark) => ({
      name: mark.name,
      type: "scatter",
      ...styleOf(mark),
    })),
  };
}
