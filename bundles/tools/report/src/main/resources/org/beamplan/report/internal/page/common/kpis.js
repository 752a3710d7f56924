import { fixed } from "./format.js";
import { extent } from "./lists.js";

/**
 * The KPIs as columns, in units that suit the demand and the power. `better` is 1 where more is
 * better and -1 where less is; `shown` turns a saved value into the column's unit.
 */
export function kpiColumns(requestedMbps, dcPowerW) {
  const capacity = requestedMbps >= 5000 ? ["Gbit/s", 1000, 3] : ["Mbit/s", 1, 1];
  const power = dcPowerW >= 10000 ? ["kW", 1000, 2] : ["W", 1, dcPowerW >= 1000 ? 0 : 1];
  return [
    column("sgm", "SGM", 1, ["", 1, 4]),
    column("jainIndex", "Jain index", 1, ["", 1, 4]),
    column("unmetMbps", "Unmet", -1, capacity),
    column("excessMbps", "Excess", -1, capacity),
    column("offeredMbps", "Offered", 1, capacity),
    column("dcPowerW", "DC power", -1, power),
  ];
}

function column(key, title, better, [unit, divisor, digits]) {
  const shown = (value) => value / divisor;
  const text = (value) => fixed(shown(value), digits);
  const long = key.endsWith("Mbps") ? `${title} capacity` : title;
  const axis = unit ? `${long} (${unit})` : long;
  return { key, title, unit, axis, better, shown, text, number: true };
}

/** The best of a column's values, or null if they are all alike. */
export function bestValue(kpi, values) {
  const [least, greatest] = extent(values);
  if (least >= greatest) {
    return null;
  }
  return kpi.better > 0 ? greatest : least;
}
