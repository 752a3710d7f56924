import { answerCard } from "../common/answer.js";
import { pageData } from "../common/data.js";
import { card, pageHeader, warning } from "../common/dom.js";
import { figure } from "../common/figure.js";
import { counted } from "../common/format.js";
import { distinct, extent, greatestBy, sum } from "../common/lists.js";
import { amplifierViews } from "./amplifier.js";
import { mostCarried, serviceAnswer, standings } from "./answer.js";
import { beamColumns, describeChoice } from "./beam-numbers.js";
import { capacityView } from "./capacity.js";
import { convergenceView } from "./convergence.js";
import { explorer } from "./explorer.js";
import { frequencyPlanView } from "./frequency-plan.js";
import { kpiTable } from "./kpi-table.js";
import { mapView } from "./map.js";
import { colouringsOf } from "./map-colours.js";
import { terminalColourings } from "./map-terminals.js";
import { modcodView } from "./modcods.js";
import { overTimeViews } from "./over-time.js";
import { gapPlaneView, transformedPlaneView } from "./planes.js";
import { powerView } from "./power.js";
import { repeatCard } from "./repeat.js";
import { gatewaysOf, polarisationsOf, slotsOf } from "./runs.js";
import { beamList, rankedTerminals, terminalList } from "./traffic.js";
import { warningCards } from "./warnings.js";

/** The views of how a plan is made, which come after those of what it gives. */
function planViews(runs, beams) {
  return [
    gapPlaneView,
    transformedPlaneView,
    frequencyPlanView(beams),
    ...(runs.some(({ powerByBeam }) => powerByBeam) ? [powerView] : []),
    ...amplifierViews,
    convergenceView,
  ];
}

export function failureCards(failures) {
  const lines = failures.map(({ slot, payload, optimizer, objective, cause }) =>
    warning(`${[slot, payload, optimizer, objective].join(" · ")}: ${cause}`),
  );
  return lines.length > 0 ? [card("failures", "Runs that failed", [], ...lines)] : [];
}

function header(runs, slotCount, runCount, title) {
  const [{ scenario, beams }] = runs;
  const unlessZero = (count, noun) => (count > 0 ? [counted(count, noun)] : []);
  // Where the demand is given by terminal, a result counts only those that ask in its slot.
  const [fewest, most] = extent(
    runs.map((run) => sum(run.beams.map(({ terminals }) => terminals))),
  );
  return pageHeader(scenario, [
    ...title,
    counted(beams.length, "beam"),
    ...unlessZero(runs.find(({ powerByBeam }) => !powerByBeam)?.twtas.length, "TWTA"),
    ...unlessZero(polarisationsOf(beams).length, "polarisation"),
    ...unlessZero(gatewaysOf(beams).length, "gateway"),
    fewest < most ? `up to ${counted(most, "terminal")} in a slot` : counted(most, "terminal"),
    counted(slotCount, "slot"),
    counted(runCount, "run"),
  ]);
}

/**
 * Fills the page with its results. At first it shows the busiest slot, and the run that carries most.
 *
 * `extras` may add `failures`, the texts of `warnings`, leading `views`, `colourings` of the map, and
 * the parts that `lists(find)` gives. It may replace the header's `title`, the table's `comparison`,
 * the name of the `leader` that the summary is about, and its sentences on who carries `most`.
 */
export function showResults(extras) {
  const { title = ["Beamplan report"], failures = [], warnings = [], colourings = [] } = extras;
  const { results, outlines } = pageData();
  const slots = slotsOf(results, outlines);
  const runs = slots.flatMap((slot) => slot.runs);
  const { beams } = runs[0];
  const slotCount = distinct(outlines.map(({ slot }) => slot)).length;
  const { leader = standings(outlines)[0].name, most = mostCarried } = extras;
  const busiest = greatestBy(slots, (slot) => slot.runs[0].kpis.requestedMbps);
  const first = busiest.runs.find(({ name }) => name === leader) ?? busiest.runs[0];
  const { change, find, show, controls } = explorer(slots, first, describeChoice);
  const figures = (views) => views.map((view) => figure(view, change));
  show([
    header(runs, slotCount, outlines.length, title),
    answerCard({ most: most(outlines), ...serviceAnswer(outlines, runs, leader, find) }),
    ...warningCards(runs, warnings, (run, beam) => find({ run, beam })),
    ...failureCards(failures),
    kpiTable(slots, (run) => change({ run }), extras.comparison),
    controls,
    ...(extras.lists?.(find) ?? []),
    ...figures([
      ...(slotCount > 1 ? overTimeViews(outlines, failures) : []),
      ...(extras.views ?? []),
      capacityView(beams),
      mapView([...colourings, ...colouringsOf(beams), ...terminalColourings(runs)]),
      modcodView,
    ]),
    beamList(beamColumns, find),
    terminalList(
      rankedTerminals,
      "Share is carried / requested. Any outage is predicted for a year.",
      find,
    ),
    ...figures(planViews(runs, beams)),
    repeatCard(),
  ]);
}
