import {
  answerCard,
  assumedText,
  differenceText,
  shareText,
  strong,
  trafficText,
} from "../common/answer.js";
import { counted, fixed, listed, significant } from "../common/format.js";
import { distinct, greatestBy } from "../common/lists.js";
import { faultsOf, hasResults, namerOf } from "./groups.js";

/** A group's carried traffic. Before 1.2 that was not saved, and the demand that was met stands in. */
function carriedOf({ metrics: { carriedMbps, requestedMbps, unmetMbps } }) {
  const met = (key) => requestedMbps.median - unmetMbps[key];
  return carriedMbps ?? { ...unmetMbps, median: met("median"), low: met("high"), high: met("low") };
}

function assumedIn(summary) {
  const { study } = summary;
  const set = Object.entries(study.set).map(([key, value]) => `${key}=${value}`);
  const swept = Object.keys(study.sweep);
  return [
    assumedText(summary),
    set.length > 0 ? ` The study sets ${listed(set, 8)}.` : "",
    swept.length > 0 ? ` It sweeps ${listed(swept, 8)}, whose values replace the scenario's.` : "",
  ];
}

/** A lead counts only if both intervals have the full confidence, and do not overlap. */
function comparison(best, other, name, confidence) {
  const [mine, theirs] = [best, other].map(carriedOf);
  if (Math.min(mine.coverage, theirs.coverage) < confidence) {
    return ` No difference from ${name} is shown, since the seeds are too few for ${significant(100 * confidence)}% intervals.`;
  }
  return mine.low > theirs.high
    ? ` That is ${differenceText(mine.median, theirs.median)} than ${name}, and their intervals do not overlap.`
    : ` No difference from ${name} is shown, since their intervals overlap.`;
}

function service(best, name) {
  const { minSatisfaction, starvedBeams, cutOffTerminals, unmetMbps, excessMbps } = best.metrics;
  const counts = [
    ...(starvedBeams ? [`starved beams: ${significant(starvedBeams.median)}`] : []),
    ...(cutOffTerminals ? [`terminals cut off: ${significant(cutOffTerminals.median)}`] : []),
  ];
  const faults = faultsOf(best).map(
    ({ kind, title }) =>
      ` ⚠\u00a0${title} in ${fixed(best.warned[kind], 0)} of its ${counted(best.finished, "run")}.`,
  );
  const [unmet, excess] = [unmetMbps, excessMbps].map(({ median }) => trafficText(median));
  const cause =
    excessMbps.median >= unmetMbps.median
      ? "so there is capacity enough, but in the wrong beams"
      : "so capacity is short even if all of that could be moved";
  return {
    worst: minSatisfaction
      ? `In the median run of ${name}, the worst beam is offered ${shareText(minSatisfaction.median)} of its demand (${counts.join(", ")}). A study keeps no names of beams; “beamplan compare” gives them.`
      : "The release that made this study did not measure the worst beam.",
    limit: [
      unmetMbps.median > 0
        ? `Its beams lack ${unmet}, while others have ${excess} to spare, ${cause}.`
        : "Only the demand: no beam lacks capacity.",
      faults,
    ],
  };
}

/** The summary of a study, for its busiest slot. It is absent if no run has a result. */
export function studyAnswers(summary, slot) {
  const groups = summary.groups.filter((group) => hasResults(group) && group.slot === slot);
  if (groups.length === 0) {
    return [];
  }
  const nameOf = namerOf(groups);
  const top = (some) =>
    some.length > 0 ? greatestBy(some, (group) => carriedOf(group).median) : null;
  const best = top(groups);
  // Other payloads are compared at the same point of the sweep, where they meet the same demand.
  const rivals = groups.filter(
    ({ payload, sweep }) =>
      payload !== best.payload && JSON.stringify(sweep) === JSON.stringify(best.sweep),
  );
  const others = distinct([
    top(groups.filter((group) => group !== best)),
    top(rivals),
    top(rivals.filter(({ payload }) => payload === "conventional")),
  ]).filter(Boolean);
  const { median, low, high } = carriedOf(best);
  const several = summary.groups.some((group) => group.slot !== slot);
  return [
    answerCard({
      assumed: assumedIn(summary),
      most: [
        several ? `In the busiest slot, ${slot}, ` : `In slot ${slot}, `,
        strong(nameOf(best)),
        ` has the highest median: ${trafficText(median)} of the ${trafficText(best.metrics.requestedMbps.median)} requested, with an interval of ${trafficText(low)} to ${trafficText(high)}.`,
        others.map((other) => comparison(best, other, nameOf(other), summary.confidence)),
      ],
      ...service(best, nameOf(best)),
    }),
  ];
}
