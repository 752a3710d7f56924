import { button, choice, element, facts, warning } from "../common/dom.js";
import { counted } from "../common/format.js";
import { saveCsv } from "../common/save.js";
import { beamFacts, satisfactionOf, stateOf } from "./beam.js";

function saveBeams({ beams }) {
  const optional = ["floorMbps", "polarisation", "gateway", "powerDb"].filter((key) =>
    beams.some((beam) => beam[key] !== undefined),
  );
  const capacities = ["requestedMbps", "offeredMbps", "conventionalMbps"];
  const header = ["beam", "twta", ...capacities, "satisfaction", "chunks", "starved", ...optional];
  const rows = beams
    .map((beam) => ({ ...beam, satisfaction: satisfactionOf(beam), chunks: beam.chunks.join(" ") }))
    .map((beam) => header.map((key) => beam[key]));
  saveCsv("beams", header, rows);
}

/** The beam's numbers, under a warning if it is starved or below its floor. */
function beamNodes(run, beam) {
  const state = stateOf(beam);
  const cause = beam.shortfall ? `: ${beam.shortfall.cause}` : ".";
  const alert = state ? [warning(`Beam ${beam.beam} is ${state}${cause}`)] : [];
  return [...alert, facts(beamFacts(run, beam))];
}

/** What the warnings say of this run, in a few words. */
function faultsText({ kpis, shortfalls, faults }) {
  const texts = {
    shortfall: `${counted(shortfalls.length, "floor")} missed`,
    cut_off: `${counted(kpis.cutOffTerminals ?? 0, "terminal")} cut off`,
    overdrive: "tubes overdriven",
    low_margin: `${counted(kpis.lowMarginTerminals ?? 0, "margin")} missed`,
    below_conventional: "less than conventional in some beams",
  };
  return faults.map(({ kind }) => texts[kind]).join(", ");
}

/** The choice of slot, run and beam, with the beam's numbers. `change` takes part of a state. */
export function controls(slots, change) {
  let state;
  const slotChoice = choice(
    "slot",
    "Slot",
    slots.map(({ name }) => name),
    (index) => {
      const slot = slots[index];
      change({ slot, run: slot.runs.find(({ name }) => name === state.run.name) ?? slot.runs[0] });
    },
  );
  const runChoice = choice("run", "Run", [], (index) => change({ run: state.slot.runs[index] }));
  const ids = slots[0].runs[0].beams.map(({ beam }) => beam);
  const beamChoice = choice("beam", "Beam", ["(none)", ...ids], (index) =>
    change({ beam: index - 1 }),
  );
  const hint = element("span", { className: "note hint" }, "Or click a beam in a chart.");
  const faults = element("span", { id: "run-faults", className: "faulty" });
  const numbers = element("div", { id: "beam-numbers" });
  const save = button("Save beams as CSV", () => saveBeams(state.run));
  save.style.marginLeft = "auto";
  const choices = [slotChoice.node, runChoice.node, beamChoice.node, hint, faults, save];
  const node = element(
    "div",
    { id: "controls", className: "bar" },
    element("div", { className: "choices" }, ...choices),
    numbers,
  );

  function draw(newState) {
    if (newState.slot !== state?.slot) {
      runChoice.offer(newState.slot.runs.map(({ name }) => name));
    }
    state = newState;
    const { slot, run, beam } = state;
    slotChoice.select.selectedIndex = slots.indexOf(slot);
    runChoice.select.selectedIndex = slot.runs.indexOf(run);
    beamChoice.select.selectedIndex = beam + 1;
    faults.hidden = run.faults.length === 0;
    faults.textContent = faultsText(run);
    hint.hidden = beam >= 0;
    numbers.replaceChildren(...(beam < 0 ? [] : beamNodes(run, run.beams[beam])));
  }
  return { node, draw };
}
