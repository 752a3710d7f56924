import { fixed } from "./format.js";
import { extent } from "./lists.js";

const DEMAND = "requestedMbps";

/** Tables lead with these, since they say what the customers get. */
const LEADING = [DEMAND, "carriedMbps"];

const SIGNS = { higher_is_better: 1, lower_is_better: -1, neutral: 0 };

/**
 * The saved definitions of the KPIs as columns. `greatest(id)` gives a KPI's greatest size, by
 * which its unit is chosen. In a column, `better` is 1 where more is better, -1 where less is and 0
 * where neither is; `shown` turns a saved value into the column's unit.
 */
export function kpiColumns(definitions, greatest) {
  const leads = ({ id }) => LEADING.includes(id);
  return [...definitions.filter(leads), ...definitions.filter((kpi) => !leads(kpi))].map((kpi) => {
    const [unit, divisor, digits] = unitOf(kpi, greatest(kpi.id), greatest(DEMAND));
    const shown = (value) => value / divisor;
    // The median of an even number of counts can end in .5.
    const text = (value) =>
      fixed(shown(value), digits === 0 && Math.abs(value % 1) === 0.5 ? 1 : digits);
    return { ...column(kpi.id, kpi.label, unit, SIGNS[kpi.direction]), shown, text };
  });
}

/** [unit, divisor, decimals]. The capacities share a unit, except one that would round to 0 in it. */
function unitOf({ unit, decimals }, size, requestedMbps) {
  if (unit === "Mbit/s" && requestedMbps >= 5000 && size >= 100) {
    return ["Gbit/s", 1000, 3];
  }
  return unit === "W" && size >= 10000 ? ["kW", 1000, 2] : [unit, 1, decimals];
}

/** A column without its formats. */
export function column(key, title, unit, better) {
  return { key, title, unit, axis: unit ? `${title} (${unit})` : title, better, number: true };
}

/** What an object holds for a KPI, or undefined. An id may be a word such as "constructor". */
export function kpiOf(byId, id) {
  return Object.hasOwn(byId, id) ? byId[id] : undefined;
}

/** The best of a column's values, or null if they are all alike or none is better. */
export function bestValue(kpi, values) {
  const [least, greatest] = extent(values.filter(Number.isFinite));
  if (least >= greatest || kpi.better === 0) {
    return null;
  }
  return kpi.better > 0 ? greatest : least;
}
