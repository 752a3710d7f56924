import { significant } from "../common/format.js";
import { kpiColumns } from "../common/kpis.js";
import { distinct, extent } from "../common/lists.js";

/** What a group is set to for a factor, which is a swept key or one of the group's own keys. */
export function levelOf(group, factor) {
  return Object.hasOwn(group.sweep, factor) ? group.sweep[factor] : group[factor];
}

/** The factors that take several values among the groups, each {key, swept, levels}. */
export function factorsOf(groups) {
  const swept = distinct(groups.flatMap(({ sweep }) => Object.keys(sweep)));
  return ["slot", "payload", "optimizer", "objective", ...swept]
    .map((key) => ({
      key,
      swept: swept.includes(key),
      levels: distinct(groups.map((group) => levelOf(group, key))),
    }))
    .filter(({ levels }) => levels.length > 1);
}

/** A function that names a group by what tells it from the others of these. */
export function namerOf(groups) {
  const factors = factorsOf(groups);
  return (group) =>
    factors
      .map(({ key, swept }) => `${swept ? `${key}=` : ""}${levelOf(group, key)}`)
      .join(" · ") || `${group.payload} · ${group.optimizer}`;
}

/** What all these groups share, for a caption. */
export function commonTo(groups) {
  const varied = factorsOf(groups).map(({ key }) => key);
  const keys = ["slot", "payload", "optimizer", "objective", ...Object.keys(groups[0].sweep)];
  const shared = keys.filter((key) => !varied.includes(key));
  const text = shared.map((key) => `${key} ${levelOf(groups[0], key)}`).join(", ");
  return text ? `For ${text}` : "All combinations";
}

export function hasResults(group) {
  return group.finished > 0;
}

/** The KPIs, then the score and the search time, in the shape of kpiColumns. */
export function metricsOf(groups) {
  const greatest = (key) =>
    extent(groups.filter(hasResults).map(({ metrics }) => metrics[key].max))[1];
  const plain = (key, title, unit, better, digits) => ({
    key,
    title,
    unit,
    better,
    axis: unit ? `${title} (${unit})` : title,
    shown: (value) => value,
    text: (value) => significant(value, digits),
    number: true,
  });
  return [
    ...kpiColumns(greatest("requestedMbps"), greatest("dcPowerW")),
    plain("score", "Score", "", 1, 5),
    plain("seconds", "Search time", "s", -1, 3),
  ];
}

/** The first `most` groups that have results, and a sentence on those left out. */
export function capped(groups, most) {
  const all = groups.filter(hasResults);
  const rest =
    all.length > most
      ? ` These are the first ${most} of ${all.length} combinations; narrow the choice above.`
      : "";
  return { shown: all.slice(0, most), rest };
}

/** Up to this many groups each get a look of their own in a chart. */
export const MOST_SERIES = 12;

export const NO_RESULTS = { empty: "No run of this choice has a result." };
