import { cached } from "../common/data.js";
import { counted, fixed } from "../common/format.js";
import { grouped, sum } from "../common/lists.js";
import { mbpsText } from "./beam.js";
import { isConventional } from "./runs.js";
import { isShort } from "./traffic.js";

const beamsByTwta = cached((run) => grouped(run.beams, ({ twta }) => twta));

function failedPart({ assumed, powerByBeam }, { beam, twta, gateway }) {
  const parts = [`beam ${beam}`, `gateway ${gateway}`, ...(powerByBeam ? [] : [`TWTA ${twta}`])];
  return assumed?.failed.find((part) => parts.includes(part));
}

/** Where the rest of the band is, for a beam that holds only a part of it. */
function restText(run, beam) {
  const { name, count } = run.resources;
  if (isConventional(run)) {
    return "the conventional plan cannot give it more";
  }
  if (run.powerByBeam) {
    return `more ${name}s would take power and spectrum from other beams`;
  }
  const sharing = beamsByTwta(run).get(beam.twta);
  const free = count - sum(sharing.map(({ chunks }) => chunks.length));
  return free > 0
    ? `the plan leaves ${counted(free, name)} of its TWTA ${beam.twta} unused`
    : `its TWTA ${beam.twta} has none free, since it also feeds ${counted(sharing.length - 1, "other beam")}`;
}

/** What keeps a beam from carrying its demand, as far as the result shows; empty if nothing does. */
export function limitOf(run, beam) {
  const { name, count } = run.resources;
  const { chunks, offeredMbps, requestedMbps } = beam;
  const failed = failedPart(run, beam);
  if (!isShort(beam)) {
    return "";
  }
  if (failed) {
    return `${failed} is out of service`;
  }
  if (chunks.length === 0) {
    return `it holds no ${name}`;
  }
  if (offeredMbps === 0) {
    return `its terminals have no link on its ${counted(chunks.length, name)}`;
  }
  if (offeredMbps >= requestedMbps) {
    return "it has capacity enough, but some of its terminals have a weak link or none";
  }
  const each = offeredMbps / chunks.length;
  const needed = Math.ceil(requestedMbps / each);
  const need = `at ${mbpsText(each)} a ${name} it needs ${fixed(needed, 0)} and holds ${chunks.length}`;
  return needed > count
    ? `${need}; there are only ${count} in all`
    : `${need}; ${restText(run, beam)}`;
}
