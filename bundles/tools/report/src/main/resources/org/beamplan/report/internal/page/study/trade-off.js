import { grouped } from "../common/lists.js";
import { legendAbove, look, MUTED, tip, valueAxis } from "../common/theme.js";
import {
  capped,
  commonTo,
  factorsOf,
  levelOf,
  MOST_SERIES,
  NO_RESULTS,
  namerOf,
} from "./groups.js";

const MOST_POINTS = 400;
const FRONT = "Pareto front";

/** The points [x, y] that no other beats in both, from left to right. */
function paretoFront(points) {
  const front = [];
  for (const point of [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (front.length === 0 || point[1] < front.at(-1)[1]) {
      front.push(point);
    }
  }
  return front;
}

/** A cross of two confidence intervals; a row is [x, y, x low, x high, y low, y high]. */
function errorBars(name, colour, rows) {
  const renderItem = ({ dataIndex }, api) => {
    const [x, y, left, right, bottom, top] = rows[dataIndex];
    const line = (...ends) => ({
      type: "polyline",
      shape: { points: ends.map((end) => api.coord(end)) },
      style: { stroke: colour, lineWidth: 1, fill: "none" },
    });
    return { type: "group", children: [line([left, y], [right, y]), line([x, bottom], [x, top])] };
  };
  return {
    name,
    type: "custom",
    data: rows,
    encode: { x: [2, 3], y: [4, 5] },
    renderItem,
    silent: true,
  };
}

/** A series for each group, or where they are many, for each level of their first factor. */
function seriesOf(groups) {
  if (groups.length <= MOST_SERIES) {
    return [...grouped(groups, namerOf(groups))];
  }
  const factor = factorsOf(groups).find(({ levels }) => levels.length <= MOST_SERIES);
  return [
    ...grouped(groups, (group) =>
      factor ? `${factor.key} ${levelOf(group, factor.key)}` : "combinations",
    ),
  ];
}

function plot(power, unmet, { groups }, { width, hidden }) {
  const { shown, rest } = capped(groups, MOST_POINTS);
  if (shown.length === 0) {
    return NO_RESULTS;
  }
  const rowOf = ({ metrics: { dcPowerW: x, unmetMbps: y } }) => [
    power.shown(x.median),
    unmet.shown(y.median),
    ...[x.low, x.high].map(power.shown),
    ...[y.low, y.high].map(unmet.shown),
  ];
  const pointOf = (group) => rowOf(group).slice(0, 2);
  const sets = seriesOf(shown);
  const points = sets.map(([name, members], index) => ({
    name,
    type: "scatter",
    data: members.map(pointOf),
    symbol: look(index).symbol,
    symbolSize: shown.length > 60 ? 7 : 11,
    z: 5,
    itemStyle: { color: look(index).colour, opacity: 0.9 },
  }));
  const bars = sets.map(([name, members], index) =>
    errorBars(name, look(index).colour, members.map(rowOf)),
  );
  // Slots differ in demand, so each has a front of its own.
  const visible = sets.filter(([name]) => !hidden.has(name)).flatMap(([, members]) => members);
  const fronts = [...grouped(visible, ({ slot }) => slot).values()].map((members) => ({
    name: FRONT,
    type: "line",
    data: paretoFront(members.map(pointOf)),
    symbol: "emptyCircle",
    symbolSize: 19,
    silent: true,
    itemStyle: { color: MUTED },
    lineStyle: { width: 1, type: "dashed" },
  }));
  const formatter = ({ seriesIndex, dataIndex }) => {
    const group = sets[seriesIndex][1][dataIndex];
    const line = ({ key, axis, text }) => [axis, text(group.metrics[key].median)];
    return tip(namerOf(shown)(group), [line(unmet), line(power)]);
  };
  const { legend, top } = legendAbove([...sets.map(([name]) => name), FRONT], width);
  const roomy = { scale: true, boundaryGap: ["4%", "4%"] };
  return {
    subject: commonTo(shown),
    caption: `Medians with their confidence intervals; the lower left is best.${rest}`,
    height: 360 + top,
    option: {
      legend,
      grid: { left: 78, right: 24, top, bottom: 46 },
      xAxis: valueAxis(power.axis, 28, roomy),
      yAxis: valueAxis(unmet.axis, 58, { scale: true }),
      tooltip: { formatter },
      series: [...points, ...bars, ...fronts],
    },
  };
}

/** Each combination as a point of DC power and unmet demand. */
export function tradeOffView(metrics) {
  const [power, unmet] = ["dcPowerW", "unmetMbps"].map((key) =>
    metrics.find((metric) => metric.key === key),
  );
  return {
    id: "trade-off",
    title: "Unmet capacity against DC power",
    span: 12,
    plot: (state, frame) => plot(power, unmet, state, frame),
  };
}
