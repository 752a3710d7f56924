import {
  answerCard,
  assumedText,
  carriedText,
  differenceText,
  strong,
  trafficText,
} from "../common/answer.js";
import { link } from "../common/dom.js";
import { significant } from "../common/format.js";
import { sum } from "../common/lists.js";
import { isConventional } from "../results/runs.js";
import { isShort, outageText, rankedBeams, terminalChoice } from "../results/traffic.js";
import { DAY_SECONDS, durationText, faultText, terminalsByOutage } from "./payloads.js";

/**
 * The sentence on how the best payload compares with another. All payloads meet the same demand and
 * weather, so their gains over the conventional one are compared, whose intervals are the tightest.
 */
function comparison(best, other) {
  const [mine, theirs] = [best, other].map((run) =>
    isConventional(run) ? { low: 0, high: 0 } : run.intervals.gainMbps,
  );
  const name = isConventional(other) ? "the conventional payload" : other.name;
  if (best.kpis.carriedMbps === other.kpis.carriedMbps) {
    return ` That is the same as ${name}.`;
  }
  const lead = `${differenceText(best.kpis.carriedMbps, other.kpis.carriedMbps)} than ${name}`;
  if (!mine || !theirs) {
    return ` In this run it carried ${lead}, but the run is too short for an interval, so no difference is shown.`;
  }
  if (!(mine.low > theirs.high)) {
    return ` No difference from ${name} is shown: the 95% intervals allow that there is none.`;
  }
  return isConventional(other)
    ? ` That is ${lead}; the 95% interval is ${trafficText(mine.low)} to ${trafficText(mine.high)}.`
    : ` That is ${lead}, and their 95% intervals do not overlap.`;
}

/** What a beam's outage coincides with: a failure, rain, or neither. */
function outageCause({ timeline }, faults) {
  const { seconds, lengths, outagePercent, fadedPercent } = timeline;
  const fails = (span) =>
    faults.some(
      (fault) =>
        fault.startSeconds < (span + 1) * seconds &&
        fault.startSeconds + fault.seconds > span * seconds,
    );
  // A span's outage counts as rain only as far as terminals were faded in it.
  const parts = outagePercent.map((percent, span) => {
    const rain = fails(span) ? 0 : Math.min(percent, fadedPercent[span]);
    const failure = fails(span) ? percent : 0;
    return [failure, rain, percent - failure - rain].map((part) => part * lengths[span]);
  });
  const total = sum(parts.flat());
  return ["around a failure", "in rain", "with neither rain nor a timed failure"]
    .map((text, cause) => [sum(parts.map((part) => part[cause])) / total, text])
    .filter(([share]) => share >= 0.005)
    .sort(([a], [b]) => b - a)
    .map(
      ([share, text], index) =>
        `${Math.round(100 * share)}% ${index === 0 ? "of the outage comes " : ""}${text}`,
    )
    .join(", and ");
}

/** How the traffic that a beam loses divides between outage and too little capacity. */
function lossCause({ beam, timeline: { lengths, requestedMbps, carriedMbps, outagePercent } }) {
  const lost = requestedMbps.map((mbps, span) => Math.max(0, mbps - carriedMbps[span]));
  const out = lost.map((mbps, span) =>
    Math.min(mbps, (requestedMbps[span] * outagePercent[span]) / 100),
  );
  const total = (values) => sum(values.map((value, span) => value * lengths[span]));
  const percent = Math.round((100 * total(out)) / total(lost));
  return percent < 50
    ? `Beam ${beam} lacks capacity: outage explains ${percent === 0 ? "less than 1" : `only about ${percent}`}% of the traffic that it loses. `
    : `Beam ${beam} is limited by outage, which explains about ${percent}% of the traffic that it loses. `;
}

function service(flight, run, find) {
  const [beam] = rankedBeams(run);
  const [terminal] = terminalsByOutage(run);
  const worst = [`Under ${run.name}, `];
  const limit = [];
  if (beam?.timeline && isShort(beam)) {
    const pick = () => find({ run, beam: run.beams.indexOf(beam) });
    worst.push("the worst beam is ", link(beam.beam, pick), `: it carries ${carriedText(beam)}. `);
    limit.push(lossCause(beam));
  } else {
    worst.push(
      beam?.timeline ? "every beam carries all that it asks for. " : "the beams are not shown. ",
    );
  }
  if (terminal?.outagePercent > 0) {
    const { outagePercent, outageLowPercent: low, outageHighPercent: high } = terminal;
    const interval =
      low === undefined ? "" : ` (95% interval: ${outageText(low)} to ${outageText(high)}%)`;
    const choice = terminalChoice(run, terminal);
    worst.push(
      "The terminal that was out for longest is ",
      link(terminal.terminal, () => find({ run, ...choice })),
      ` in beam ${terminal.beam}: ${outageText(outagePercent)}% of the time${interval}.`,
    );
    const own = run.beams[choice.beam];
    limit.push(own?.timeline ? `In beam ${own.beam}, ${outageCause(own, flight.faults)}.` : "");
  } else if (run.kpis.worstOutagePercent === 0) {
    worst.push("No terminal was ever without a link.");
  }
  return { worst, limit: limit.length > 0 ? limit : "Only the demand." };
}

/** The summary of a simulation, from its payloads in the order of their traffic. */
export function flightAnswer(flight, [best, ...others], find) {
  const { faults, days, spread, replanSeconds } = flight;
  const rivals = [others.find(isConventional), others.find((run) => !isConventional(run))];
  return answerCard({
    assumed: [
      assumedText(flight, faults.map(faultText)),
      spread > 0
        ? ` Demand varies around its forecast with a spread of ${significant(spread)}.`
        : " Demand is as forecast.",
      replanSeconds
        ? ` A new plan is searched every ${durationText(replanSeconds)}.`
        : " The plans are made in advance.",
    ],
    most: [
      `On average over ${durationText(days * DAY_SECONDS)}, `,
      strong(best.name),
      ` carried ${carriedText(best.kpis)}.`,
      rivals.filter(Boolean).map((other) => comparison(best, other)),
    ],
    ...service(flight, best, find),
  });
}
