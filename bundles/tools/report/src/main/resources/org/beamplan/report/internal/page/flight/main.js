import { stoppedTexts, warningsCard } from "../common/answer.js";
import { pageData } from "../common/data.js";
import { card, element, facts, pageHeader } from "../common/dom.js";
import { figure } from "../common/figure.js";
import { counted, fixed, significant } from "../common/format.js";
import { listCard } from "../common/list-card.js";
import { provenanceNodes } from "../common/provenance.js";
import { field } from "../common/table.js";
import { explorer } from "../results/explorer.js";
import { mapView } from "../results/map.js";
import { byOutage, byShare, columnsTip, terminalColourings } from "../results/map-terminals.js";
import {
  beamList,
  outageText,
  rateText,
  TRAFFIC_COLUMNS,
  terminalList,
} from "../results/traffic.js";
import { flightAnswer } from "./answer.js";
import { availabilityView } from "./availability.js";
import { flightViews } from "./over-time.js";
import { DAY_SECONDS, durationText, payloadsOf, terminalsByOutage } from "./payloads.js";

const countText = (count) => fixed(count, 0);

const BEAM_COLUMNS = [
  field("outagePercent", "Outage", { unit: "%", text: outageText }),
  field("fadedPercent", "Faded", { unit: "%", text: outageText }),
  field("changes", "Changes", { text: countText }),
];

/** A KPI above its interval, and the interval's ends for the saved file. */
function kpiFields([key, title, unit, text]) {
  const cell = ({ kpis, intervals: { [key]: interval } }) => [
    element("span", {}, text(kpis[key])),
    interval?.high > interval?.low
      ? element("small", {}, `${text(interval.low)} to\u00a0${text(interval.high)}`)
      : null,
  ];
  const end = (side, suffix) =>
    field(key + suffix, "", { value: ({ intervals }) => intervals[key]?.[side], savedOnly: true });
  return [
    field(key, title, { unit, text, cell, value: ({ kpis }) => kpis[key], className: "stacked" }),
    end("low", "Low"),
    end("high", "High"),
  ];
}

function payloadList(runs, change) {
  const columns = [
    field("payload", "Payload", { name: true }),
    ...[
      ["requestedMbps", "Requested", "Mbit/s", rateText],
      ["carriedMbps", "Carried", "Mbit/s", rateText],
      ["gainMbps", "Gain", "Mbit/s", rateText],
      ["outagePercent", "Outage", "%", outageText],
      ["predictedOutagePercent", "Predicted", "%", outageText],
      ["worstOutagePercent", "Worst terminal", "%", outageText],
      ["changes", "Changes", "", countText],
    ].flatMap(kpiFields),
  ].filter(({ value }) => runs.some((run) => value(run) !== undefined));
  return listCard("payloads", "Payloads", ({ run }) => ({
    subject: "All payloads",
    caption:
      "Means over time, each above its 95% interval if the run is long enough for one. The gain is over the conventional payload, in the same demand and weather.",
    columns,
    items: runs,
    onPick: (picked) => change({ run: picked }),
    picked: (each) => each === run,
  }));
}

function beamColourings() {
  const tipOf = (beam) =>
    columnsTip(`Beam ${beam.beam}`, [...TRAFFIC_COLUMNS, ...BEAM_COLUMNS], beam);
  return [
    ["carried share", "Carried / requested, over the whole run.", byShare],
    ["outage", "The mean share of a beam's terminals that have no link.", byOutage],
  ].map(([mode, caption, colours]) => ({
    mode,
    title: `Beams by ${mode}`,
    caption,
    colours,
    tipOf,
    lacks: (run) => !run.beamTimelines,
  }));
}

function describeBeam({ run, beam }) {
  const pairs = [...TRAFFIC_COLUMNS, ...BEAM_COLUMNS].map(({ title, value, text, unit = "" }) => [
    title,
    `${text(value(run.beams[beam] ?? {}))} ${unit}`,
  ]);
  return { nodes: beam < 0 ? [] : [facts(pairs)] };
}

const flight = pageData();
const runs = payloadsOf(flight);
const ranked = [...runs].reverse().sort((a, b) => b.kpis.carriedMbps - a.kpis.carriedMbps);
const { change, find, show, controls } = explorer([{ runs }], ranked[0], describeBeam);
const figures = (views) => views.map((view) => figure(view, change));
const settings = facts([
  ["Seed", flight.seed],
  ["Generator", flight.provenance.random],
  ["Spread", significant(flight.spread)],
]);

show([
  pageHeader(flight.scenario, [
    "Beamplan simulation",
    `${durationText(flight.days * DAY_SECONDS)} in steps of ${durationText(flight.stepSeconds)}`,
    counted(flight.beams.length, "beam"),
    counted(ranked[0].terminals?.count ?? 0, "terminal"),
  ]),
  flightAnswer(flight, ranked, find),
  ...warningsCard([...flight.warnings, ...stoppedTexts(flight), ...flight.leftOut]),
  payloadList(runs, change),
  controls,
  ...figures(flightViews(flight, runs)),
  ...figures([
    mapView([...beamColourings(), ...terminalColourings(runs)]),
    availabilityView(flight),
  ]),
  beamList(() => BEAM_COLUMNS, find),
  terminalList(
    terminalsByOutage,
    "The outage is that of the time in which a terminal asked, with the ends of its 95% interval.",
    find,
  ),
  card("repeat", "Repeating this simulation", [], ...provenanceNodes(flight.provenance, settings)),
]);
