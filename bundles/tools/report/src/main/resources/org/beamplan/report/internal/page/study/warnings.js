import { warningsCard } from "../common/answer.js";
import { element, warning } from "../common/dom.js";
import { counted, fixed, listed } from "../common/format.js";
import { faultWarning, SERVICE_FAULTS } from "../common/service.js";
import { namerOf } from "./groups.js";

function runWarning({ groups, runs: { finished } }, { kind, runs, file, text }) {
  const extent = `${fixed(runs, 0)} of ${counted(finished, "run")}`;
  const fault = SERVICE_FAULTS.find((each) => each.kind === kind);
  if (!fault) {
    return warning(`In ${extent}, such as ${file}: ${text}`);
  }
  const nameOf = namerOf(groups);
  const names = groups
    .filter(({ warned }) => warned[kind] > 0)
    .sort((a, b) => b.warned[kind] - a.warned[kind])
    .map((group) => `${nameOf(group)} (${fixed(group.warned[kind], 0)})`);
  return faultWarning(fault, `${fault.title} in ${extent}:`, [
    `${listed(names, 6)}. `,
    element("span", { className: "note" }, fault.meaning),
    element("p", {}, `For example ${file}, ${text}.`),
  ]);
}

function unfinishedWarnings({ total, finished, failed }) {
  const waiting = total - finished - failed;
  const text = `Results of ${counted(finished, "run")}: ${failed} failed and ${waiting} are still to run.`;
  return finished < total ? [warning(text)] : [];
}

/** The card of all warnings, if there is one. */
export function warningCards(summary) {
  const nodes = [
    ...summary.warnings.map((each) => runWarning(summary, each)),
    ...unfinishedWarnings(summary.runs),
  ];
  return warningsCard(nodes);
}
