import { shortened } from "../common/format.js";
import { grouped } from "../common/lists.js";
import { INK, labelAxis, look, textWidth, tip, valueAxis } from "../common/theme.js";
import { capped, commonTo, hasResults, NO_RESULTS, namerOf, spreadOf } from "./groups.js";

const MOST_BOXES = 48;
const PARTS = [
  ["min", "Least"],
  ["q1", "Lower quartile"],
  ["median", "Median"],
  ["q3", "Upper quartile"],
  ["max", "Greatest"],
];

/** The boxes of some groups, with their own axes, as the panel of this index. */
function panelOf(groups, title, index, { metric, nameOf, width }) {
  const labels = groups.map((group) => shortened(nameOf(group), Math.floor(width / 16)));
  const splitArea = { show: true, interval: 0, areaStyle: { color: ["#fff0", "#8d98a414"] } };
  return {
    labels,
    xAxis: valueAxis(title, 28, {
      gridIndex: index,
      scale: true,
      splitNumber: Math.floor(width / 160),
    }),
    yAxis: {
      ...labelAxis("", 0, labels, { interval: 0, color: INK }),
      gridIndex: index,
      inverse: true,
      splitArea,
    },
    series: {
      id: index === 0 ? "boxes" : `boxes-${index}`,
      type: "boxplot",
      xAxisIndex: index,
      yAxisIndex: index,
      data: groups.map((group) => PARTS.map(([key]) => metric.shown(spreadOf(group, metric)[key]))),
      boxWidth: [8, 18],
      itemStyle: { color: "#c4e0f3", borderColor: look(0).colour, borderWidth: 1.25 },
    },
  };
}

function plot(metric, { groups }, width) {
  const { shown, rest } = capped(
    groups.filter((group) => spreadOf(group, metric)),
    MOST_BOXES,
  );
  if (shown.length === 0) {
    return groups.some(hasResults) ? { empty: "No run of this choice has this KPI." } : NO_RESULTS;
  }
  const nameOf = namerOf(shown);
  // Scores of different objectives share no scale, so each objective gets a panel.
  const sets = [
    ...grouped(shown, ({ objective }) =>
      metric.key === "score" ? `Score (${objective})` : metric.axis,
    ),
  ];
  const panels = sets.map(([title, members], index) =>
    panelOf(members, title, index, { metric, nameOf, width }),
  );
  const left =
    20 + Math.max(...panels.flatMap(({ labels }) => labels.map((label) => textWidth(label))));
  let height = 0;
  const grid = sets.map(([, members]) => {
    const box = {
      left,
      right: 44,
      top: height + 8,
      height: Math.max(50, (shown.length > 16 ? 19 : 30) * members.length),
    };
    height += box.height + 58;
    return box;
  });
  const formatter = ({ seriesIndex, dataIndex }) => {
    const group = sets[seriesIndex][1][dataIndex];
    return tip(
      nameOf(group),
      PARTS.map(([key, name]) => [name, metric.text(spreadOf(group, metric)[key])]),
    );
  };
  const all = (key) => panels.map((panel) => panel[key]);
  return {
    subject: commonTo(shown),
    caption: `Boxes span the quartiles around the median, and whiskers all seeds.${rest}`,
    height,
    option: {
      grid,
      xAxis: all("xAxis"),
      yAxis: all("yAxis"),
      tooltip: { formatter },
      series: all("series"),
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
