import { button, choice, element, facts } from "../common/dom.js";
import { saveCsv } from "../common/save.js";
import { beamFacts, chunksByBeam, satisfactionOf } from "./beam.js";

function saveBeams(run) {
  const chunks = chunksByBeam(run);
  const header = ["beam", "twta", "requestedMbps", "offeredMbps", "conventionalMbps"];
  const rows = run.beams.map((beam) => [
    ...header.map((key) => beam[key]),
    satisfactionOf(beam),
    chunks.get(beam.beam).join(" "),
  ]);
  saveCsv("beams", [...header, "satisfaction", "chunks"], rows);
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
  const numbers = element("div", { id: "beam-numbers" });
  const save = button("Save beams as CSV", () => saveBeams(state.run));
  save.style.marginLeft = "auto";
  const choices = [slotChoice.node, runChoice.node, beamChoice.node, hint, save];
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
    hint.hidden = beam >= 0;
    numbers.replaceChildren(beam < 0 ? "" : facts(beamFacts(run, run.beams[beam])));
  }
  return { node, draw };
}
