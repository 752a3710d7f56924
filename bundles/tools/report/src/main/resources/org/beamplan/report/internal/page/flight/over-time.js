import { significant } from "../common/format.js";
import { sum } from "../common/lists.js";
import { AREA, timeChart } from "../common/time-chart.js";
import { isConventional } from "../results/runs.js";
import { rankedBeams } from "../results/traffic.js";
import { DAY_SECONDS, durationText, faultText, meanOver } from "./payloads.js";

const MOST_POINTS = 800;
const ROUND_SECONDS = [900, 3600, DAY_SECONDS, 7 * DAY_SECONDS];
const RAIN = { colour: "#a8d3ee", edge: "#56b4e9" };

/** How many spans make one point, so that the time in view has few enough. Round times are preferred. */
function spansPerPoint(seconds, secondsInView) {
  const least = Math.max(1, Math.ceil(secondsInView / seconds / MOST_POINTS));
  const round = ROUND_SECONDS.find((each) => each % seconds === 0 && each / seconds >= least);
  return least > 1 && round ? round / seconds : least;
}

/** The chart of the series that `timelineOf(run)` gives for each payload. */
function chart({ days, faults, start }, runs, timelineOf, frame) {
  const [unit, unitSeconds] = days > 3 ? ["Day", DAY_SECONDS] : ["Hour", 3600];
  const ends = [0, (days * DAY_SECONDS) / unitSeconds];
  const [from, to] = frame.range ?? ends;
  const { seconds, lengths } = timelineOf(runs[0]);
  const size = spansPerPoint(seconds, (to - from) * unitSeconds);
  const points = (values) =>
    Array.from({ length: Math.ceil(values.length / size) }, (_, point) =>
      values.slice(point * size, (point + 1) * size),
    );
  const weights = points(lengths);
  const line = (run, key, name = run.name, look = run.look) => ({
    name,
    look,
    values: points(timelineOf(run)[key]).map((values, point) =>
      key === "changes" ? sum(values) : meanOver(values, weights[point]),
    ),
  });
  const lines = (key, some = runs) => some.map((run) => line(run, key));
  const length = durationText(size * seconds);
  const panels = [
    {
      title: "Traffic",
      unit: "Mbit/s",
      lines: [line(runs[0], "requestedMbps", "requested", AREA), ...lines("carriedMbps")],
    },
    { title: "Outage", unit: "% of terminals", lines: lines("outagePercent") },
    {
      title: "Rain",
      unit: "% of terminals",
      lines: [line(runs[0], "fadedPercent", "faded", RAIN)],
    },
    {
      title: "Changes",
      unit: `in ${length}`,
      lines: lines(
        "changes",
        runs.filter((run) => !isConventional(run)),
      ),
    },
  ].filter((panel) => panel.lines.length > 0);
  const startOf = (point) => (point * size * seconds) / unitSeconds;
  const time = {
    title: `${unit}s from ${start ?? "the start"}`,
    ends,
    label: (place) => significant(place, 5),
    places: weights.map((spans, point) => startOf(point) + sum(spans) / 2 / unitSeconds),
    nameOf: (point) => `${length} from ${unit.toLowerCase()} ${significant(startOf(point), 5)}`,
  };
  const failures = faults.map((fault) => ({
    name: faultText(fault),
    from: fault.startSeconds / unitSeconds,
    to: Math.min(ends[1], (fault.startSeconds + fault.seconds) / unitSeconds),
  }));
  const finer =
    size > 1 ? ` Drag the slider's ends to see spans down to ${durationText(seconds)}.` : "";
  return {
    ...timeChart(time, panels, failures, frame),
    caption: `The area is the requested traffic, and the lines are what is carried. Each point is the mean of ${length}.${finer}`,
  };
}

/** The views over time: one of the whole system, and one of a beam. */
export function flightViews(flight, runs) {
  const plotSystem = (_, frame) => ({
    ...chart(flight, runs, ({ timeline }) => timeline, frame),
    subject: "All beams, all payloads",
  });
  const plotBeam = ({ run, beam }, frame) => {
    const index = beam < 0 ? run.beams.indexOf(rankedBeams(run)[0]) : beam;
    const held = runs.filter(({ beams }) => beams[index]?.timeline);
    if (held.length === 0) {
      return { empty: "The beams' series did not fit into the page." };
    }
    const plot = chart(flight, held, ({ beams }) => beams[index].timeline, frame);
    const which = beam < 0 ? ` This is the worst beam of ${run.name}; choose another above.` : "";
    return {
      ...plot,
      subject: `Beam ${run.beams[index].beam}, all payloads`,
      caption: plot.caption + which,
    };
  };
  const view = { span: 12, scalable: true };
  return [
    { ...view, id: "over-time", title: "Traffic over time", plot: plotSystem },
    { ...view, id: "beam-over-time", title: "One beam over time", plot: plotBeam },
  ];
}
