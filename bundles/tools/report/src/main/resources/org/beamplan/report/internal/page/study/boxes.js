import { shortened } from "../common/format.js";
import { INK, labelAxis, look, tip, valueAxis } from "../common/theme.js";
import { capped, commonTo, hasResults, NO_RESULTS, namerOf, spreadOf } from "./groups.js";

const MOST_BOXES = 48;
const PARTS = [
  ["min", "Least"],
  ["q1", "Lower quartile"],
  ["median", "Median"],
  ["q3", "Upper quartile"],
  ["max", "Greatest"],
];

function plot(metric, { groups }, width) {
  // Scores of different objectives share no scale.
  const alike = groups.filter(
    ({ objective }) => metric.key !== "score" || objective === groups[0].objective,
  );
  const { shown, rest } = capped(
    alike.filter((group) => spreadOf(group, metric)),
    MOST_BOXES,
  );
  if (shown.length === 0) {
    return alike.some(hasResults) ? { empty: "No run of this choice has this KPI." } : NO_RESULTS;
  }
  const names = shown.map(namerOf(shown));
  const values = shown.map((group) => spreadOf(group, metric));
  const labels = names.map((name) => shortened(name, Math.floor(width / 16)));

  const formatter = ({ dataIndex }) =>
    tip(
      names[dataIndex],
      PARTS.map(([key, name]) => [name, metric.text(values[dataIndex][key])]),
    );
  const boxes = {
    id: "boxes",
    type: "boxplot",
    data: values.map((value) => PARTS.map(([key]) => metric.shown(value[key]))),
    boxWidth: [8, 18],
    itemStyle: { color: "#c4e0f3", borderColor: look(0).colour, borderWidth: 1.25 },
  };
  const yAxis = labelAxis("", 0, labels, { interval: 0, color: INK });
  return {
    subject: commonTo(shown),
    caption: `Boxes span the quartiles around the median, and whiskers all seeds.${rest}`,
    height: Math.max(140, 60 + (shown.length > 16 ? 19 : 30) * shown.length),
    option: {
      grid: { left: 4, right: 30, top: 8, bottom: 46 },
      xAxis: valueAxis(metric.axis, 28, { scale: true, splitNumber: 8 }),
      yAxis: {
        ...yAxis,
        inverse: true,
        splitArea: { show: true, interval: 0, areaStyle: { color: ["#fff0", "#8d98a414"] } },
      },
      tooltip: { formatter },
      series: [boxes],
    },
  };
}

/** Box plots of any of the metrics. Those with no better direction, such as the demand, come last. */
export function boxView(all) {
  const metrics = [...all].sort((a, b) => Number(!a.better) - Number(!b.better));
  return {
    id: "boxes",
    title: "Spread over the seeds",
    span: 12,
    modes: { label: "Metric", texts: metrics.map(({ title }) => title) },
    plot: (state, { mode, width }) => plot(metrics[mode], state, width),
  };
}
