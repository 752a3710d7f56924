import { look, PALE } from "../common/theme.js";
import { beamTip } from "../results/beam.js";

/** Colours each beam by whether it moved to another TWTA. */
function byMove([before, after]) {
  const keys = [
    { name: "on another TWTA", color: look(0).colour },
    { name: "unchanged", color: PALE },
  ];
  const old = new Map(before.beams.map(({ beam, twta }) => [beam, twta]));
  const moved = new Set(
    after.beams.filter(({ beam, twta }) => old.get(beam) !== twta).map(({ beam }) => beam),
  );
  return { keys, keyOf: ({ beam }) => keys[moved.has(beam) ? 0 : 1] };
}

/** Colours the beams that one TWTA feeds under the old wiring and under the new one. */
function byTwta(runs, twta) {
  const [before, after] = runs.map(
    ({ beams }) => new Set(beams.filter((beam) => beam.twta === twta).map(({ beam }) => beam)),
  );
  const keys = [
    { name: "other beams", color: PALE },
    { name: `leaves ${twta}`, color: look(1).colour },
    { name: `joins ${twta}`, color: look(0).colour },
    { name: `stays on ${twta}`, color: look(2).colour },
  ];
  return {
    keys,
    keyOf: ({ beam }) => keys[(before.has(beam) ? 1 : 0) + (after.has(beam) ? 2 : 0)],
  };
}

/** The map's colours for a design. */
export const wiringColouring = {
  mode: "wiring",
  title: "Wiring",
  caption: "Pick a beam or a TWTA to see which beams share that TWTA.",
  tipOf: beamTip,
  colours: (beams, { slot, beam }) =>
    beam < 0 ? byMove(slot.runs) : byTwta(slot.runs, beams[beam].twta),
};
