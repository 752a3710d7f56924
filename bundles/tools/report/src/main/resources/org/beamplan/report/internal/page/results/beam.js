import {
  capitalised,
  fixed,
  latitudeText,
  listed,
  longitudeText,
  rangesText,
  signed,
  significant,
  spans,
} from "../common/format.js";
import { extent, quantile } from "../common/lists.js";
import { tip } from "../common/theme.js";

/** The satisfaction index. A beam without demand is satisfied. */
export function satisfactionOf({ offeredMbps, requestedMbps }) {
  return requestedMbps > 0 ? offeredMbps / requestedMbps : 1;
}

export function gapMbpsOf({ offeredMbps, requestedMbps }) {
  return offeredMbps - requestedMbps;
}

/** Whether a linear axis of capacity would press many of these beams flat against 0. */
export function spanWidely(beams) {
  const positive = (key) => beams.map((beam) => beam[key]).filter((mbps) => mbps > 0);
  const [requested, conventional] = ["requestedMbps", "conventionalMbps"].map(positive);
  const [, greatest] = extent([...requested, ...conventional]);
  return (
    greatest > 12 * quantile(requested, 0.5) ||
    greatest > 12 * quantile(conventional, 0.5) ||
    greatest > 100 * quantile(requested, 0.1)
  );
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

/** A capacity, with enough decimals that a small one does not read as 0. */
export function mbpsText(mbps) {
  return `${fixed(mbps, mbps > 0 && mbps < 1 ? 3 : 1)} Mbit/s`;
}

/** Such as "starved, below its floor"; empty for a beam that is neither. */
export function stateOf({ starved, shortfall }) {
  return [starved && "starved", shortfall && "below its floor"].filter(Boolean).join(", ");
}

/** The beam's power under a payload that gives each beam its own. */
export function powerText({ chunks, powerDb }) {
  return chunks.length > 0 ? `${signed(powerDb, Number.isInteger(powerDb) ? 0 : 1)} dB` : "off";
}

/** The pairs that have a value. */
function given(pairs) {
  return pairs.filter(([, value]) => value);
}

function serviceFacts(beam) {
  return given([
    ["Requested", mbpsText(beam.requestedMbps)],
    ["Carried", beam.carriedMbps !== undefined && mbpsText(beam.carriedMbps)],
    ["Offered", mbpsText(beam.offeredMbps)],
    ["Gap", `${signed(gapMbpsOf(beam), 1)} Mbit/s`],
    ["Satisfaction", beam.requestedMbps > 0 ? fixed(satisfactionOf(beam), 3) : "no demand"],
    ["Conventional", mbpsText(beam.conventionalMbps)],
    ["Floor", beam.floorMbps > 0 && mbpsText(beam.floorMbps)],
    ["Polarisation", beam.polarisation],
    ["Gateway", beam.gateway],
    ["Power", beam.powerDb !== undefined && powerText(beam)],
  ]);
}

export function beamTip(beam, more = []) {
  const state = given([["Warning", stateOf(beam)]]);
  return tip(`Beam ${beam.beam}`, [...state, ...more, ...serviceFacts(beam)]);
}

/** The frequency in MHz of a place in the band, where 0 is the centre of the first chunk. */
export function frequencyText({ centreMHz, chunkMHz, resources }, place) {
  return significant(centreMHz + (place - (resources.count - 1) / 2) * chunkMHz, 9);
}

/** Hops have no frequency of their own, and results from before 1.2 did not save the band. */
export function hasFrequencies({ resources, centreMHz, chunkMHz }) {
  return resources.name === "chunk" && centreMHz !== undefined && chunkMHz !== undefined;
}

export function chunksFact(run, beam) {
  const edges = ([first, last]) =>
    `${frequencyText(run, first - 0.5)}–${frequencyText(run, last + 0.5)}`;
  const bands = hasFrequencies(run) ? spans(beam.chunks).map(edges) : [];
  const frequencies = bands.length > 0 ? ` (${listed(bands, 3)} MHz)` : "";
  return [`${capitalised(run.resources.name)}s`, rangesText(beam.chunks) + frequencies];
}

/** All that a run says of a beam, as [name, value] pairs. */
export function beamFacts(run, beam) {
  const point = run.powerByBeam ? null : run.twtas.find(({ twta }) => twta === beam.twta).point;
  return given([
    ...serviceFacts(beam),
    ["TWTA", point && beam.twta],
    ["Drive, profile", point && `${fixed(point.driveDb, 1)} dB, ${point.profile}`],
    ["Centre", `${latitudeText(beam.latitudeDeg)} ${longitudeText(beam.longitudeDeg)}`],
    ["Terminals", fixed(beam.terminals, 0)],
    chunksFact(run, beam),
  ]);
}
