import { columnAt } from "../common/data.js";
import { distinct, grouped, naturalOrder } from "../common/lists.js";
import { SERVICE_FAULTS } from "../common/service.js";
import { look, MUTED } from "../common/theme.js";

const CONVENTIONAL = "conventional";
export const CONVENTIONAL_LOOK = { colour: MUTED, symbol: "rect", dash: [2, 2] };
const MOST_SERIES = 7;

/** A result's beams, each with its `chunks` and `powerDb` from the plan, its `shortfall` and its `carriedMbps`. */
function joinedBeams({ beams, plan, shortfalls }, { traffic }) {
  const byBeam = (items) => new Map(items.map((item) => [item.beam, item]));
  const [held, short] = [byBeam(plan.beams), byBeam(shortfalls)];
  return beams.map((beam, index) => ({
    ...beam,
    carriedMbps: columnAt(traffic.carriedMbps)[index],
    ...held.get(beam.beam),
    shortfall: short.get(beam.beam),
  }));
}

/**
 * The results by slot, where a slot is {name, runs}. A run is a result with a `name` that tells it
 * from the others, a `look` that it keeps in every slot, and its `faults` of service. The outlines,
 * of which there is one for each result of any slot, get their `name`, their `look` and their `run`.
 * An outline may bring its name as a `label`, and be a `reference` that is there to be compared with.
 */
export function slotsOf(results, outlines) {
  const flexible = outlines.filter((result) => !isConventional(result));
  const varies = (part) => distinct(flexible.map(part)).length > 1;
  const parts = [optimizerOf, (result) => result.objective].filter(varies);
  const nameOf = (result) =>
    result.label ??
    [result.payload, ...(isConventional(result) ? [] : parts.map((part) => part(result)))].join(
      " · ",
    );
  // The most flexible payload usually comes last, and gets the first and strongest colour.
  const names = distinct(flexible.map(nameOf)).reverse();
  const payloads = distinct(flexible.map(({ payload }) => payload)).reverse();
  const optimizers = distinct(flexible.map(optimizerOf));
  // With many runs, a chart shows those of one objective, so only these need different looks.
  const placeOf = (result) =>
    names.length <= MOST_SERIES
      ? names.indexOf(nameOf(result))
      : optimizers.indexOf(optimizerOf(result)) * payloads.length +
        payloads.indexOf(result.payload);
  for (const outline of outlines) {
    outline.name = nameOf(outline);
    outline.look = isConventional(outline) ? CONVENTIONAL_LOOK : look(placeOf(outline));
  }
  const runs = results.map((result) => {
    const outline = outlines[result.outline];
    outline.run = {
      ...outline,
      ...result,
      beams: joinedBeams(result, outline),
      powerByBeam: !result.plan.twtas,
      faults: SERVICE_FAULTS.filter(({ kind }) => kind in result.faultTexts),
    };
    return outline.run;
  });
  return [...grouped(runs, (run) => run.slot)].map(([name, inSlot]) => ({ name, runs: inSlot }));
}

export function isConventional(result) {
  return result.payload === CONVENTIONAL;
}

/** The run's search, or null. The conventional payload leaves an optimizer nothing to do. */
export function searchOf(result) {
  return isConventional(result) ? null : (result.search ?? null);
}

export function optimizerOf(result) {
  return searchOf(result)?.optimizer ?? "–";
}

/** The conventional plan in a run's slot, with the beams and the look of a run. */
export function conventionalOf(run) {
  const beams = run.beams.map((beam) => ({
    ...beam,
    offeredMbps: beam.conventionalMbps,
    carriedMbps: undefined,
    starved: false,
    shortfall: beam.conventionalMbps < beam.floorMbps,
    powerDb: undefined,
  }));
  return { name: CONVENTIONAL, look: CONVENTIONAL_LOOK, beams };
}

/** The flexible runs to draw with the chosen one: all, or if they are many, one for each payload. */
export function peersOf({ slot, run }) {
  const flexible = slot.runs.filter((other) => !isConventional(other));
  if (flexible.length <= MOST_SERIES) {
    return flexible;
  }
  const model = isConventional(run) ? flexible[0] : run;
  return flexible.filter(
    (other) => other.objective === model.objective && optimizerOf(other) === optimizerOf(model),
  );
}

/** What a chart of one run shows. */
export function subjectOf(run) {
  return run.subject ?? `Slot ${run.slot}, ${run.name}`;
}

/** The beams' two polarisations, or none if the scenario has only one. */
export function polarisationsOf(beams) {
  return namesOf(beams, "polarisation");
}

export function gatewaysOf(beams) {
  return namesOf(beams, "gateway");
}

function namesOf(beams, key) {
  return distinct(beams.map((beam) => beam[key]).filter(Boolean)).sort(naturalOrder);
}
