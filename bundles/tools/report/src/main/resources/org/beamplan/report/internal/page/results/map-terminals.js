import { hasColumn, rowsOf } from "../common/data.js";
import { MUTED, tip } from "../common/theme.js";
import { RISK_COLUMNS, shareOf, TRAFFIC_COLUMNS } from "./traffic.js";

const MOST_SEPARATE = 3000;

// Part of ColorBrewer's RdYlBu, from bad to good.
const COLOURS = ["#67001f", "#d73027", "#fc8d59", "#f5c84c", "#91bfdb", "#2c6bb0"];

/** Classes from the worst to the best, each as [name, test]. A value is in the first that admits it. */
function classes(measure, ...steps) {
  const keys = steps.map(([name, admits], index) => ({ name, admits, color: COLOURS[index] }));
  const keyOf = (item) => keys.find(({ admits }) => !admits || admits(measure(item)));
  return () => ({ keys, keyOf });
}

export const byShare = classes(
  shareOf,
  ["< 10%", (share) => share < 0.1],
  ["10–50%", (share) => share < 0.5],
  ["50–75%", (share) => share < 0.75],
  ["75–90%", (share) => share < 0.9],
  ["90–99%", (share) => share < 0.99],
  ["≥ 99%"],
);

export const byOutage = classes(
  ({ outagePercent }) => outagePercent,
  ["> 10%", (percent) => percent > 10],
  ["1–10%", (percent) => percent > 1],
  ["0.3–1%", (percent) => percent > 0.3],
  ["0.1–0.3%", (percent) => percent > 0.1],
  ["0.01–0.1%", (percent) => percent > 0.01],
  ["≤ 0.01%"],
);

const byMargin = classes(
  ({ marginDb }) => marginDb,
  ["none", (db) => db <= 0],
  ["< 3 dB", (db) => db < 3],
  ["3–5 dB", (db) => db < 5],
  ["5–8 dB", (db) => db < 8],
  ["8–12 dB", (db) => db < 12],
  ["≥ 12 dB"],
);

/** A tooltip with the values that an item has in these columns. */
export function columnsTip(title, columns, item) {
  const pairs = columns
    .filter(({ value }) => value(item) !== undefined)
    .map(({ title, value, text = String, unit = "" }) => [title, `${text(value(item))} ${unit}`]);
  return tip(title, pairs);
}

/** The ways to colour terminals for which some of these runs have the figures. */
export function terminalColourings(runs) {
  return [
    ["carriedMbps", "carried share", "Carried / requested.", byShare],
    ["marginDb", "margin", "The fade that a terminal can take before it loses its link.", byMargin],
    ["outagePercent", "outage", "The share of the time without a link.", byOutage],
  ]
    .map(([key, name, caption, colours]) => {
      const has = ({ terminals }) =>
        hasColumn(terminals, key) && hasColumn(terminals, "latitudeDeg");
      return {
        mode: `terminals: ${name}`,
        title: `Terminals by ${name}`,
        caption,
        colours,
        terminalsOf: (run) => (has(run) ? run.terminals : null),
        tipOf: (row) =>
          columnsTip(
            `Terminal ${row.terminal} in beam ${row.beam}`,
            [...TRAFFIC_COLUMNS, ...RISK_COLUMNS],
            row,
          ),
      };
    })
    .filter(({ terminalsOf }) => runs.some(terminalsOf));
}

/**
 * A series for each colour, with the `rows` of its points. Where terminals would cover each other,
 * only the worst one is drawn, so the work of drawing is bounded by the size of the map.
 */
export function terminalSeries(table, { keys, keyOf }, pointOf, { x, y, xScale, yScale }) {
  const inView = rowsOf(table).filter((row) => {
    const [east, north] = pointOf(row);
    return east >= x[0] && east <= x[1] && north >= y[0] && north <= y[1];
  });
  const many = inView.length > MOST_SEPARATE;
  const size = many ? 3 : inView.length > 300 ? 5 : 9;
  const cells = new Map();
  for (const [index, row] of inView.entries()) {
    const [east, north] = pointOf(row);
    const cell = many
      ? 1e4 * Math.floor(((east - x[0]) * xScale) / size) +
        Math.floor(((north - y[0]) * yScale) / size)
      : index;
    const rank = keys.indexOf(keyOf(row));
    if (!(cells.get(cell)?.rank <= rank)) {
      cells.set(cell, { row, rank });
    }
  }
  const drawn = [...cells.values()];
  const series = keys.map(({ color }, rank) => {
    const rows = drawn.filter((cell) => cell.rank === rank).map(({ row }) => row);
    return {
      id: `terminals-${rank}`,
      type: "scatter",
      rows,
      data: rows.map(pointOf),
      large: many,
      largeThreshold: 1, // ECharts fails on a large series without points.
      symbol: many ? "rect" : "circle",
      symbolSize: many ? size + 0.5 : size,
      z: 15 - rank,
      itemStyle: { color, opacity: 1, borderColor: MUTED, borderWidth: many ? 0 : 0.3 },
    };
  });
  return { series, thinned: drawn.length < inView.length };
}
