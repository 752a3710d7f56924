import {
  capitalised,
  fixed,
  latitudeText,
  longitudeText,
  rangesText,
  signed,
} from "../common/format.js";
import { tip } from "../common/theme.js";

/** The satisfaction index. A beam without demand is satisfied. */
export function satisfactionOf({ offeredMbps, requestedMbps }) {
  return requestedMbps > 0 ? offeredMbps / requestedMbps : 1;
}

export function gapMbpsOf({ offeredMbps, requestedMbps }) {
  return offeredMbps - requestedMbps;
}

/** The beam in the paper's transformed plane (equation 1): SGM = 1 - mean(radius³). */
export function transformedPoint(beam, betaMbps) {
  const index = satisfactionOf(beam);
  if (index === 0) {
    return [-1, 0];
  }
  const real = index >= 1 ? index - 1 : 1 - 1 / index;
  const imaginary = gapMbpsOf(beam) / betaMbps;
  const distance = Math.hypot(real, imaginary);
  const scale = distance > 0 ? -Math.expm1(-distance) / distance : 0;
  return [real * scale, imaginary * scale];
}

/** A map from each beam's id to its chunks. */
export function chunksByBeam(run) {
  return new Map(run.plan.beams.map(({ beam, chunks }) => [beam, chunks]));
}

function serviceFacts(beam) {
  return [
    ["Requested", `${fixed(beam.requestedMbps, 1)} Mbit/s`],
    ["Offered", `${fixed(beam.offeredMbps, 1)} Mbit/s`],
    ["Gap", `${signed(gapMbpsOf(beam), 1)} Mbit/s`],
    ["Satisfaction", beam.requestedMbps > 0 ? fixed(satisfactionOf(beam), 3) : "no demand"],
  ];
}

export function beamTip(beam, more = []) {
  return tip(`Beam ${beam.beam}`, [...more, ...serviceFacts(beam)]);
}

/** All that a run says of a beam, as [name, value] pairs. */
export function beamFacts(run, beam) {
  const { point } = run.twtas.find(({ twta }) => twta === beam.twta);
  return [
    ...serviceFacts(beam),
    ["Conventional", `${fixed(beam.conventionalMbps, 1)} Mbit/s`],
    ["TWTA", beam.twta],
    ["Drive, profile", `${fixed(point.driveDb, 1)} dB, ${point.profile}`],
    ["Centre", `${latitudeText(beam.latitudeDeg)} ${longitudeText(beam.longitudeDeg)}`],
    ["Terminals", fixed(beam.terminals, 0)],
    [`${capitalised(run.resources.name)}s`, rangesText(chunksByBeam(run).get(beam.beam))],
  ];
}
