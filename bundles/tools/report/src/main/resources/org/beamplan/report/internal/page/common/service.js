import { element } from "./dom.js";

/**
 * The ways in which a plan can serve its beams badly, gravest first. A fault has a `remedy` here if
 * the run's own warning gives none.
 */
export const SERVICE_FAULTS = [
  {
    kind: "shortfall",
    title: "Floors are missed",
    meaning: "A floor is the capacity that a beam should get before anything else counts.",
    remedy:
      "To prevent that, lower floors.ofDemand, floors.ofConventional or the beams' min_mbps; or give the search more time or more freedom",
  },
  {
    kind: "starved",
    title: "Beams are starved",
    meaning: "A starved beam gets under half of both its demand and its conventional capacity.",
  },
  {
    kind: "unmet",
    title: "More demand is unmet than under the conventional plan",
    meaning: "",
  },
];

/** The sign beside a plan or a group that has some of these faults; null if it has none. */
export function faultSign(faults) {
  const title = faults.map((fault) => `${fault.title}.`).join(" ");
  return faults.length > 0 ? element("span", { className: "sign", title }, "⚠ ") : null;
}

/** A warning about one of the faults, from a bold headline to the remedy, if there is one. */
export function faultWarning({ kind }, headline, body, remedy) {
  const first = element("strong", {}, headline);
  const last = remedy ? element("p", { className: "remedy" }, `${remedy}.`) : null;
  return element("div", { id: kind, className: "warning grave" }, first, " ", ...body, last);
}
