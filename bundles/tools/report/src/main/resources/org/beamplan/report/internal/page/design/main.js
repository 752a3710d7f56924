import { pageData } from "../common/dom.js";
import { counted } from "../common/format.js";
import { showResults } from "../results/page.js";
import { optimizerOf } from "../results/runs.js";
import { twtaLoadView } from "./twta-load.js";
import { wiringColouring } from "./wiring.js";

/** The table's rows for one slot: the old wiring, then the new one measured against it. */
function entriesOf({ runs }) {
  return runs.map((run) => ({
    run,
    names: [
      run.chosen ? run.slot : `${run.slot} (not chosen)`,
      run.name,
      optimizerOf(run),
      run.objective,
    ],
    kpis: run.kpis,
    base: run.reference ? null : runs[0].kpis,
  }));
}

// The results are the old and then the new wiring of each slot.
const { results, design, leftOut } = pageData();
const [before, after] = results;
const moved = after.beams.filter(({ twta }, index) => twta !== before.beams[index].twta).length;
const unchosen = results.some(({ chosen }) => !chosen)
  ? " The wiring was not designed for a slot that is marked “not chosen”; a loss there means that it suits only the others."
  : "";

showResults(document.querySelector("main"), results, {
  title: [
    "Beamplan design",
    `designer ${design.designer}`,
    design.changed ? `${counted(moved, "beam")} on another TWTA` : "the old wiring is kept",
  ],
  warnings: [
    ...leftOut,
    ...design.warnings,
    ...(design.stoppedEarly ? [`Stopped early: ${design.stoppedEarly}`] : []),
  ],
  comparison: {
    entriesOf,
    heading: "Wiring",
    note: `Payload ${after.payload}. Percentages are changes from the old wiring, searched with the same budget.${unchosen}`,
  },
  views: [twtaLoadView],
  colourings: [wiringColouring],
});
