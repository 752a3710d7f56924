import { card, pageData, pageHeader, warning } from "../common/dom.js";
import { figure, onLayoutChange } from "../common/figure.js";
import { counted } from "../common/format.js";
import { greatestBy } from "../common/lists.js";
import { amplifierViews } from "./amplifier.js";
import { capacityView } from "./capacity.js";
import { controls } from "./controls.js";
import { convergenceView } from "./convergence.js";
import { frequencyPlanView } from "./frequency-plan.js";
import { kpiTable } from "./kpi-table.js";
import { mapView } from "./map.js";
import { modcodView } from "./modcods.js";
import { gapPlaneView, transformedPlaneView } from "./planes.js";
import { repeatCard } from "./repeat.js";
import { slotsOf } from "./runs.js";

const VIEWS = [
  mapView,
  modcodView,
  gapPlaneView,
  transformedPlaneView,
  frequencyPlanView,
  ...amplifierViews,
  convergenceView,
];

function failureCards(failures) {
  const lines = failures.map(({ slot, payload, optimizer, objective, cause }) =>
    warning(`${[slot, payload, optimizer, objective].join(" · ")}: ${cause}`),
  );
  return lines.length > 0 ? [card("failures", "Runs that failed", [], ...lines)] : [];
}

function header(results, slots) {
  const [{ scenario, beams, twtas }] = results;
  return pageHeader(scenario, [
    "Beamplan report",
    counted(beams.length, "beam"),
    counted(twtas.length, "TWTA"),
    counted(
      beams.reduce((sum, { terminals }) => sum + terminals, 0),
      "terminal",
    ),
    counted(slots.length, "slot"),
    counted(results.length, "run"),
  ]);
}

/** The state is {slot, run, beam}, where the beam is an index or -1. Every part draws from it. */
function showResults(main, results, failures) {
  const slots = slotsOf(results);
  const busiest = greatestBy(slots, ({ runs }) => runs[0].kpis.requestedMbps);
  let state = { slot: busiest, run: greatestBy(busiest.runs, ({ kpis }) => kpis.sgm), beam: -1 };
  const change = (update) => {
    state = { ...state, ...update };
    for (const part of [table, ...parts]) {
      part.draw(state);
    }
  };
  const table = kpiTable(slots, (slot, run) => change({ slot, run }));
  const views = [capacityView(results[0].beams.length), ...VIEWS];
  const figures = views.map((view) => figure(view, (beam) => change({ beam })));
  const parts = [controls(slots, change), ...figures, repeatCard()];
  main.append(
    header(results, slots),
    table.node,
    ...failureCards(failures),
    ...parts.map(({ node }) => node),
  );
  onLayoutChange(() => change({}));
  change({});
}

const { results, failures } = pageData();
const main = document.querySelector("main");
if (results.length > 0) {
  showResults(main, results, failures);
} else {
  main.append(pageHeader("No run gave a result", ["Beamplan report"]), ...failureCards(failures));
}
