import { card, pageHeader, warning } from "../common/dom.js";
import { figure, onLayoutChange } from "../common/figure.js";
import { counted } from "../common/format.js";
import { extent, greatestBy, sum } from "../common/lists.js";
import { amplifierViews } from "./amplifier.js";
import { capacityView } from "./capacity.js";
import { controls } from "./controls.js";
import { convergenceView } from "./convergence.js";
import { frequencyPlanView } from "./frequency-plan.js";
import { kpiTable } from "./kpi-table.js";
import { mapView } from "./map.js";
import { modcodView } from "./modcods.js";
import { gapPlaneView, transformedPlaneView } from "./planes.js";
import { powerView } from "./power.js";
import { repeatCard } from "./repeat.js";
import { gatewaysOf, polarisationsOf, slotsOf } from "./runs.js";
import { warningCards } from "./warnings.js";

function viewsOf(runs, beams, colourings) {
  return [
    capacityView(beams),
    mapView(beams, colourings),
    modcodView,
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

function header(runs, slots, title) {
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
    counted(slots.length, "slot"),
    counted(runs.length, "run"),
  ]);
}

/** The run to show first: of those that meet their floors, if any does, the one with the best SGM. */
function leadingRun(slot) {
  const runs = slot.runs.filter(({ reference }) => !reference);
  return greatestBy(runs, ({ kpis, shortfalls }) => kpis.sgm + (shortfalls.length === 0 ? 1 : 0));
}

/**
 * Fills the page. Its state is {slot, run, beam}, where the beam is an index or -1, and every part
 * draws from that.
 *
 * `extras` may add `failures`, the texts of `warnings`, leading `views` and `colourings` of the map.
 * It may replace the header's `title` and the table's `comparison`.
 */
export function showResults(main, results, extras) {
  const { title = ["Beamplan report"], failures = [], warnings = [], colourings = [] } = extras;
  const slots = slotsOf(results);
  const runs = slots.flatMap((slot) => slot.runs);
  const busiest = greatestBy(slots, (slot) => slot.runs[0].kpis.requestedMbps);
  let state = { slot: busiest, run: leadingRun(busiest), beam: -1 };
  const change = (update) => {
    state = { ...state, ...update };
    for (const part of [table, ...parts]) {
      part.draw(state);
    }
  };
  const pick = (run, beam = state.beam) =>
    change({ slot: slots.find(({ name }) => name === run.slot), run, beam });
  const table = kpiTable(slots, pick, extras.comparison);
  const views = [...(extras.views ?? []), ...viewsOf(runs, state.run.beams, colourings)];
  const figures = views.map((view) => figure(view, (beam) => change({ beam })));
  const parts = [controls(slots, change), ...figures, repeatCard()];
  main.append(
    header(runs, slots, title),
    ...warningCards(runs, warnings, (run, beam) => {
      pick(run, beam);
      document.getElementById("capacity").scrollIntoView({ block: "center" });
    }),
    ...failureCards(failures),
    table.node,
    ...parts.map(({ node }) => node),
  );
  onLayoutChange(() => change({}));
  change({});
}
