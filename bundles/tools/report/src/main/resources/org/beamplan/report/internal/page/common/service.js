import { element } from "./dom.js";

const MORE_ROOM = "give the search more time or more freedom";

/**
 * The ways in which a plan can serve its customers badly, gravest first. Each has the `kind` of its
 * warning, and the id of the KPI that measures it, if there is one.
 */
export const SERVICE_FAULTS = [
  {
    kind: "shortfall",
    kpi: "floorShortfallMbps",
    title: "Floors are missed",
    meaning: "A floor is the capacity that a beam should get before anything else counts.",
    remedy: `To prevent that, lower floors.ofDemand, floors.ofConventional or the beams' min_mbps; or ${MORE_ROOM}`,
  },
  {
    kind: "cut_off",
    kpi: "cutOffTerminals",
    title: "Terminals are cut off",
    meaning: "They ask for traffic, and have no link on any chunk.",
  },
  {
    kind: "overdrive",
    title: "Tubes are driven past saturation",
    meaning: "By default, a search does that only where a stated floor or limit needs it.",
  },
  {
    kind: "low_margin",
    kpi: "lowMarginTerminals",
    title: "Terminals lose their margin",
    meaning: "The margin is the fade that a terminal can take before it loses its last link.",
    remedy: `To prevent that, relax the stated floors and limits, or ${MORE_ROOM}`,
  },
  {
    kind: "below_conventional",
    kpi: "floorShortfallMbps",
    title: "Beams get less than under the conventional plan",
    meaning: "By default, a beam keeps its conventional capacity if it asks for that much.",
    remedy: `To prevent that, relax the stated floors and limits, or ${MORE_ROOM}`,
  },
];

/** The sign beside a plan or a group that has some of these faults; null if it has none. */
export function faultSign(faults) {
  const title = faults.map((fault) => `${fault.title}.`).join(" ");
  return faults.length > 0 ? element("span", { className: "sign", title }, "⚠ ") : null;
}

/** A warning about one of the faults, from a bold headline to the remedy, if there is one. */
export function faultWarning({ kind, remedy }, headline, body) {
  const first = element("strong", {}, headline);
  const last = remedy ? element("p", { className: "remedy" }, `${remedy}.`) : null;
  return element("div", { id: kind, className: "warning grave" }, first, " ", ...body, last);
}
