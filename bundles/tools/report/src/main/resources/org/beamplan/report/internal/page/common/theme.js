import { element } from "./dom.js";
import { significant } from "./format.js";

export const INK = "#1c2733";
export const MUTED = "#566270";
export const GREY = "#8d98a4";
export const PALE = "#d5dbe1";

// Okabe and Ito's palette for colour-blind readers. Series also differ in symbol and dash.
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#b3a600"];
const DARK_COLOURS = ["#5e2d91", "#6b3e0a", "#c9005f", "#0b4a2a", "#0a2159"];
const SYMBOLS = ["circle", "triangle", "diamond", "rect"];
const DASHES = ["solid", [7, 3], [2, 2], [9, 3, 2, 3]];

/** Dark colours first, which stand apart from the palette, and then hues a golden angle apart. */
function furtherColour(index) {
  const hue = Math.round(index * 137.508) % 360;
  return DARK_COLOURS[index] ?? `hsl(${hue}, 70%, ${[62, 40, 26][index % 3]}%)`;
}

/** The colour, symbol and dash of the n-th series. */
export function look(index) {
  return {
    colour: COLOURS[index] ?? furtherColour(index - COLOURS.length),
    symbol: SYMBOLS[index % SYMBOLS.length],
    dash: DASHES[index % DASHES.length],
  };
}

/** A numeric axis with its name in the middle, `gap` pixels away. */
export function valueAxis(name, gap, more = {}) {
  return {
    type: "value",
    name,
    nameLocation: "middle",
    nameGap: gap + 2,
    nameTextStyle: { color: INK },
    axisLine: { show: true, onZero: false, lineStyle: { color: GREY } },
    splitLine: { lineStyle: { color: "#edf0f3" } },
    ...more,
    axisLabel: {
      color: MUTED,
      margin: 10,
      hideOverlap: true,
      formatter: (value) => significant(value, 9),
      ...more.axisLabel,
    },
  };
}

/** An axis of labelled places. Its categories are indexes, so any text can be a label. */
export function labelAxis(name, gap, labels, axisLabel = {}) {
  return valueAxis(name, gap, {
    type: "category",
    data: labels.map((_, index) => index),
    axisTick: { alignWithLabel: true },
    splitLine: { show: false },
    axisLabel: { formatter: (index) => labels[index], ...axisLabel },
  });
}

/** A legend above the plot, and the plot's top margin below its rows. */
export function legendAbove(names, width, more = {}) {
  const itemWidth = more.itemWidth ?? 14;
  let rows = 1;
  let used = 0;
  for (const name of names) {
    const needed = textWidth(name) + itemWidth + 15;
    if (used > 0 && used + needed > width - 10) {
      rows++;
      used = 0;
    }
    used += needed;
  }
  const legend = {
    data: names,
    top: 0,
    itemWidth,
    itemHeight: 10,
    itemStyle: { borderWidth: 0.6 },
    ...more,
  };
  return { legend, top: 14 + 22 * rows };
}

export function textWidth(text, size = 12) {
  return echarts.format.getTextRect(text, `${size}px sans-serif`).width;
}

/** A tooltip's content, as nodes: ECharts would read a string as HTML. */
export function tip(title, pairs) {
  const lines = pairs.map(([name, value]) => element("div", {}, `${name}: ${value}`));
  return element("div", { className: "tip" }, element("strong", {}, title), ...lines);
}

/** The series "picked": a ring around each given point. */
export function ring(points, size = 18) {
  return {
    id: "picked",
    type: "scatter",
    data: points,
    symbolSize: size,
    silent: true,
    z: 20,
    itemStyle: { color: "transparent", borderColor: "#000", borderWidth: 2.5, opacity: 1 },
  };
}

/** Dashed lines for a series' markLine, such as [{ xAxis: 1 }]. */
export function guides(data) {
  return {
    data,
    silent: true,
    symbol: "none",
    label: { show: false },
    lineStyle: { color: MUTED, type: "dashed" },
  };
}

/**
 * A slider over `count` categories. It keeps the user's `previous` range, or else shows the first
 * `width`, and moves only as far as to bring `focus` into view.
 */
export function slider(count, width, previous, focus) {
  let [start, end] = previous ?? [0, Math.min(count, width) - 1];
  if (focus >= 0 && (focus < start || focus > end)) {
    const size = end - start;
    start = Math.max(0, Math.min(count - 1 - size, focus - Math.floor(size / 2)));
    end = start + size;
  }
  return {
    type: "slider",
    startValue: start,
    endValue: end,
    height: 12,
    bottom: 6,
    realtime: false,
    brushSelect: false,
    showDetail: false,
    showDataShadow: false,
    filterMode: "none",
  };
}
