import { facts, warning } from "../common/dom.js";
import { counted } from "../common/format.js";
import { field } from "../common/table.js";
import { beamFacts, satisfactionOf, stateOf } from "./beam.js";
import { limitOf } from "./limits.js";
import { rateField } from "./traffic.js";

/** The columns of the table of beams, after those of the traffic. */
export function beamColumns(run) {
  const saved = (key, more) => field(key, "", { savedOnly: true, ...more });
  return [
    rateField("offeredMbps", "Offered"),
    rateField("conventionalMbps", "Conventional"),
    ...(run.powerByBeam ? [] : [field("twta", "TWTA", { className: "word" })]),
    field("limit", "What limits it", { value: (beam) => limitOf(run, beam), className: "prose" }),
    saved("satisfaction", { value: satisfactionOf }),
    saved("chunks", { value: ({ chunks }) => chunks.join(" ") }),
    ...["starved", "floorMbps", "polarisation", "gateway", "powerDb"].map((key) => saved(key)),
  ];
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

/** What the bar of lists says of the chosen run and beam. */
export function describeChoice({ run, beam }) {
  return { faults: faultsText(run), nodes: beam < 0 ? [] : beamNodes(run, run.beams[beam]) };
}
