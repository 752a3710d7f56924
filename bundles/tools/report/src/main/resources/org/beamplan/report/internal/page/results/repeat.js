import { card, element, facts, note } from "../common/dom.js";
import { counted, fixed, significant } from "../common/format.js";
import { provenanceNodes } from "../common/provenance.js";
import { searchOf, subjectOf } from "./runs.js";

function searchFacts(run) {
  const search = searchOf(run);
  if (!search) {
    return [["Search", "none"]];
  }
  const { moveBudget, timeBudgetSeconds, changes } = search;
  return [
    ["Seed", search.seed],
    ["Generator", run.provenance.random],
    ["Threads", `${search.threads}`],
    [
      "Budget",
      timeBudgetSeconds ? `${significant(timeBudgetSeconds)} s` : counted(moveBudget, "move"),
    ],
    ["Made", `${counted(search.moves, "move")} in ${significant(search.seconds, 3)} s`],
    ...(Number.isInteger(changes) ? [["Changes from the given plan", fixed(changes, 0)]] : []),
  ];
}

/** What is needed to repeat the chosen run. */
export function repeatCard() {
  const body = element("div", {});
  const draw = ({ run }) => {
    const settings = facts([
      ...searchFacts(run),
      ["β", `${significant(run.betaMbps)} Mbit/s`],
      [`Score (${run.objective})`, significant(run.score)],
    ]);
    const timed = searchOf(run)?.timeBudgetSeconds
      ? " Its budget was a time, so a repeat may find another plan; --moves makes runs repeatable."
      : "";
    body.replaceChildren(
      note(`${subjectOf(run)}.${timed}`),
      ...provenanceNodes(run.provenance, settings),
    );
  };
  return { node: card("repeat", "Repeating this run", [], body), draw };
}
