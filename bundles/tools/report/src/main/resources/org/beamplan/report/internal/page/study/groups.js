import { significant } from "../common/format.js";
import { column, kpiColumns, kpiOf } from "../common/kpis.js";
import { distinct, extent } from "../common/lists.js";
import { SERVICE_FAULTS } from "../common/service.js";

/** What a group is set to for a factor, which is a swept key or one of the group's own keys. */
export function levelOf(group, factor) {
  return Object.hasOwn(group.sweep, factor) ? group.sweep[factor] : group[factor];
}

/** The names of all factors, which are the same for every group of a study. */
export function keysOf({ sweep }) {
  return ["slot", "payload", "optimizer", "objective", ...Object.keys(sweep)];
}

/** The factors that take several values among the groups, each {key, swept, levels}. */
export function factorsOf(groups) {
  return keysOf(groups[0])
    .map((key) => ({
      key,
      swept: Object.hasOwn(groups[0].sweep, key),
      levels: distinct(groups.map((group) => levelOf(group, key))),
    }))
    .filter(({ levels }) => levels.length > 1);
}

/** A function that names a group by the factors in which these groups differ. */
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
  const shared = keysOf(groups[0]).filter((key) => !varied.includes(key));
  const text = shared.map((key) => `${key} ${levelOf(groups[0], key)}`).join(", ");
  return text ? `For ${text}` : "All combinations";
}

export function hasResults(group) {
  return group.finished > 0;
}

/** A group's statistics of a metric, or undefined if none of its runs has that metric. */
export function spreadOf({ metrics }, { key }) {
  return kpiOf(metrics, key);
}

/** The faults of service that some run of the group was warned of. */
export function faultsOf({ warned }) {
  return SERVICE_FAULTS.filter(({ kind }) => warned[kind] > 0);
}

/** The KPIs, then the score and the search time, in the shape of kpiColumns. */
export function metricsOf({ groups, kpiDefinitions }) {
  const sizeOf = (spread) => (spread ? Math.max(spread.max, -spread.min) : 0);
  const greatest = (key) => extent(groups.map((group) => sizeOf(spreadOf(group, { key }))))[1];
  const formats = (digits) => ({
    shown: (value) => value,
    text: (value) => significant(value, digits),
  });
  return [
    ...kpiColumns(kpiDefinitions, greatest),
    { ...column("score", "Score", "", 1), ...formats(5) },
    { ...column("seconds", "Search time", "s", -1), ...formats(3) },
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
