import { significant } from "./format.js";
import { extent } from "./lists.js";
import { scaleFor } from "./scale.js";
import { GREY, INK, legendAbove, PALE, slider, tip, valueAxis } from "./theme.js";

const FAILURE = { name: "failure", colour: "#d55e00" };
const [FIRST_PANEL, OTHER_PANELS, GAP] = [190, 64, 34];

/** The look of a line that is drawn as a filled area, such as the demand. */
export const AREA = { colour: PALE, edge: GREY };

function greatestOf(lines) {
  return extent(lines.flatMap(({ values }) => values.filter(Number.isFinite)))[1];
}

function lineSeries({ name, look, values }, panel, places, scale) {
  const isAlone = (index) =>
    !Number.isFinite(values[index - 1]) && !Number.isFinite(values[index + 1]);
  const point = (value, index) => {
    const at = [places[index], Number.isFinite(value) ? scale.at(value) : null];
    // A value without neighbours has no line to show it.
    return isAlone(index) ? { value: at, symbol: "circle", symbolSize: 4 } : at;
  };
  return {
    name,
    type: "line",
    xAxisIndex: panel,
    yAxisIndex: panel,
    data: values.map(point),
    step: places.length <= 200 && "middle",
    symbol: "none",
    emphasis: { disabled: true },
    z: look.edge ? 1 : 3,
    itemStyle: { color: look.colour },
    lineStyle: { color: look.edge ?? look.colour, width: look.edge ? 0.8 : 1.5, type: look.dash },
    ...(look.edge && { areaStyle: { color: look.colour, opacity: 0.8 } }),
  };
}

/** A band across a panel for each failure. Its edges keep a short one visible. */
function failureSeries(failures, panel) {
  const data = failures.map(({ from, to }) => [{ xAxis: from }, { xAxis: to }]);
  const itemStyle = { color: "#d55e0030", borderColor: FAILURE.colour, borderWidth: 0.8 };
  return {
    name: FAILURE.name,
    type: "line",
    xAxisIndex: panel,
    yAxisIndex: panel,
    data: [],
    itemStyle: { color: "#e9a877" },
    markArea: { data, silent: true, itemStyle },
  };
}

/**
 * Panels of lines over one axis of time, as the {option, height} of a figure.
 *
 * The `time` has the axis' `title`, its `ends` and its `label(place)`, the `places` of the values, and
 * `nameOf(index)` for the tooltip. A panel is {title, unit, lines}, a line {name, look, values}, and
 * a failure {name, from, to}. The first panel is the large one. It takes the chosen scale, and
 * its first line is the demand.
 */
export function timeChart(time, panels, failures, { width, range, logarithmic }) {
  const { places, ends } = time;
  // On a linear scale, a demand far above the capacity would press the other lines against 0.
  const [demand, ...carried] = panels[0].lines.map((line) => greatestOf([line]));
  const dwarfed = demand > 12 * Math.max(...carried) && Math.max(...carried) > 0;
  const scales = panels.map(({ lines }, index) =>
    scaleFor(
      [0, ...lines.flatMap(({ values }) => values.filter(Number.isFinite))],
      index === 0 && (logarithmic ?? dwarfed),
      { splitNumber: index === 0 ? 5 : 2 },
    ),
  );
  const series = panels.flatMap(({ lines }, panel) => [
    ...lines.map((line) => lineSeries(line, panel, places, scales[panel])),
    ...(failures.length > 0 ? [failureSeries(failures, panel)] : []),
  ]);
  const names = [...new Set(series.map(({ name }) => name))];
  const { legend, top } = legendAbove(names, width, { itemWidth: 22 });
  const filled = series.filter((each) => each.areaStyle || each.markArea).map(({ name }) => name);
  legend.data = names.map((name) => (filled.includes(name) ? { name, icon: "roundRect" } : name));
  const topOf = (panel) =>
    top + 14 + (panel === 0 ? 0 : FIRST_PANEL + GAP + (panel - 1) * (OTHER_PANELS + GAP));
  const formatter = ([{ dataIndex }]) => {
    const [place, half] = [places[dataIndex], (places[1] - places[0]) / 2 || Infinity];
    return tip(time.nameOf(dataIndex), [
      ...failures
        .filter(({ from, to }) => from < place + half && to > place - half)
        .map(({ name }) => ["Failure", name]),
      ...panels.flatMap(({ title, unit, lines }) =>
        lines.map(({ name, values }) => [
          `${title}, ${name}`,
          `${significant(values[dataIndex], 4)} ${unit}`,
        ]),
      ),
    ]);
  };
  const last = panels.length - 1;
  return {
    height: topOf(panels.length) - GAP + 70,
    option: {
      legend,
      grid: panels.map((_, panel) => ({
        left: 72,
        right: 36,
        top: topOf(panel),
        height: panel === 0 ? FIRST_PANEL : OTHER_PANELS,
      })),
      xAxis: panels.map((_, panel) =>
        valueAxis(panel === last ? time.title : "", 26, {
          gridIndex: panel,
          min: ends[0],
          max: ends[1],
          minInterval: time.leastStep,
          splitNumber: Math.floor(width / 110),
          axisLabel: { show: panel === last, formatter: time.label },
        }),
      ),
      yAxis: panels.map(({ title, unit, lines }, panel) => ({
        ...scales[panel].axis(title, unit, 6),
        ...(greatestOf(lines) > 0 || { max: 1 }),
        gridIndex: panel,
        nameLocation: "end",
        nameTextStyle: { color: INK, align: "left" },
      })),
      axisPointer: { link: [{ xAxisIndex: "all" }] },
      dataZoom: [{ ...slider(0, 0, range ?? ends, -1), xAxisIndex: [...panels.keys()] }],
      tooltip: { trigger: "axis", formatter },
      series,
    },
  };
}
