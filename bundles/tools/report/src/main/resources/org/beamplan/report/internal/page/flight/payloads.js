import { cached, columnAt, rowsOf } from "../common/data.js";
import { significant } from "../common/format.js";
import { sum } from "../common/lists.js";
import { look } from "../common/theme.js";
import { CONVENTIONAL_LOOK, isConventional } from "../results/runs.js";
import { worstFirst } from "../results/traffic.js";

export const DAY_SECONDS = 86400;

/** Such as "15 min", "6 h" or "3 days". */
export function durationText(seconds) {
  const [size, unit] = [
    [DAY_SECONDS, "days", 2 * DAY_SECONDS],
    [3600, "h", 3600],
    [60, "min", 60],
  ].find(([, , least]) => seconds >= least) ?? [1, "s"];
  return `${significant(seconds / size, 4)} ${unit}`;
}

export function faultText({ id, startSeconds, seconds }) {
  return `${id} for ${durationText(seconds)} from hour ${significant(startSeconds / 3600)}`;
}

/**
 * One of the `count` series in a table, with the `seconds` of its spans. `lengths` are the seconds
 * that were flown of each span, since the last may be cut short.
 */
function seriesOf({ seconds, columns }, index, count, days) {
  const spans = columnAt(columns.changes).length / count;
  const values = Object.entries(columns).map(([key, place]) => [
    key,
    columnAt(place).slice(index * spans, (index + 1) * spans),
  ]);
  const lengths = Array.from({ length: spans }, (_, span) =>
    Math.max(1e-3, Math.min(seconds, days * DAY_SECONDS - span * seconds)),
  );
  return { seconds, lengths, ...Object.fromEntries(values) };
}

/** The mean of values over spans of these lengths. */
export function meanOver(values, lengths) {
  return sum(values.map((value, span) => value * lengths[span])) / sum(lengths);
}

/** Each payload of a simulation in the shape of a run, whose beams hold their means over time. */
export function payloadsOf({ results, beams, days }) {
  const beamOf = (table, [beam, latitudeDeg, longitudeDeg], index) => {
    const timeline = table && seriesOf(table, index, beams.length, days);
    const means = ["requestedMbps", "carriedMbps", "outagePercent", "fadedPercent"].map((key) => [
      key,
      timeline && meanOver(timeline[key], timeline.lengths),
    ]);
    const changes = timeline && sum(timeline.changes);
    return { beam, latitudeDeg, longitudeDeg, timeline, changes, ...Object.fromEntries(means) };
  };
  return results.map((result, index) => ({
    ...result,
    name: result.payload,
    subject: `Payload ${result.payload}, ${durationText(days * DAY_SECONDS)}`,
    look: isConventional(result) ? CONVENTIONAL_LOOK : look(results.length - 1 - index),
    timeline: seriesOf(result.timeline, 0, 1, days),
    beams: beams.map((beam, place) => beamOf(result.beamTimelines, beam, place)),
  }));
}

/** A payload's terminals, from the one that is out for longest. */
export const terminalsByOutage = cached((run) =>
  [...rowsOf(run.terminals)].sort((a, b) => b.outagePercent - a.outagePercent || worstFirst(a, b)),
);
