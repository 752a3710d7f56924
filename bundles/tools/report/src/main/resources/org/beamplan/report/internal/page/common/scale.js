import { significant } from "./format.js";
import { extent } from "./lists.js";
import { valueAxis } from "./theme.js";

const MOST_DECADES = 7;

/**
 * A scale for these values: `at(value)` is a value's place on it, and `axis(title, unit, gap)` its
 * axis. `linear` holds further options for the axis of a linear scale.
 */
export function scaleFor(values, logarithmic, linear = {}) {
  const [least, greatest] = extent(values.map(Math.abs).filter((size) => size > 0));
  if (!logarithmic || least > greatest) {
    const axis = (title, unit, gap) => valueAxis(`${title} (${unit})`, gap, linear);
    return { at: (value) => value, axis };
  }
  // The first step from 0 is linear, so that 0 and negative values have a place. Each further step
  // is a factor of ten. ECharts' own logarithmic axis can show neither.
  const first = Math.max(
    Math.floor(Math.log10(least)),
    Math.ceil(Math.log10(greatest)) - MOST_DECADES,
  );
  const at = (value) => {
    const size = Math.abs(value) / 10 ** first;
    return Math.sign(value) * (size < 1 ? size : 1 + Math.log10(size));
  };
  const label = (step) => significant(Math.sign(step) * 10 ** (first + Math.abs(step) - 1));
  const [low, high] = extent(values.map(at));
  const axis = (title, unit, gap) =>
    valueAxis(`${title} (${unit}, logarithmic)`, gap, {
      min: Math.floor(low),
      max: Math.max(Math.floor(low) + 1, Math.ceil(high)),
      interval: 1,
      axisLabel: { formatter: label },
    });
  return { at, axis };
}
