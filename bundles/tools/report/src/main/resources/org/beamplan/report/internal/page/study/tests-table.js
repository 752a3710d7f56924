import { button, card, element, note } from "../common/dom.js";
import { fixed, significant } from "../common/format.js";
import { saveCsv } from "../common/save.js";
import { faultSign } from "../common/service.js";
import { field, table } from "../common/table.js";
import { commonTo, faultsOf, keysOf, levelOf, namerOf } from "./groups.js";

const TITLE = "Pairwise tests";
const MOST_ROWS = 300;

/** Which group wins, with the sign of its warnings, since a win may have come at their cost. */
function finding(test, pair, metric, alpha) {
  if (test.pHolm >= alpha) {
    return "no difference shown";
  }
  const better = metric?.better ?? 0;
  const winner = pair[(test.a12 - 0.5) * (better || 1) > 0 ? 0 : 1];
  const text = `${levelOf(winner, test.factor)} is ${better ? "better" : "larger"}`;
  return element("strong", {}, faultSign(faultsOf(winner)), text);
}

function columnsOf({ groups, confidence }, metrics) {
  const metricOf = (test) => metrics.find(({ key }) => key === test.metric);
  const within = ({ a, factor }) =>
    keysOf(groups[a])
      .filter((key) => key !== factor)
      .map(
        (key) =>
          `${Object.hasOwn(groups[a].sweep, key) ? `${key}=` : ""}${levelOf(groups[a], key)}`,
      )
      .join(" · ");
  const side = (key, title) => ({
    title,
    name: true,
    value: (test) => levelOf(groups[test[key]], test.factor),
  });
  const cell = (test) =>
    finding(test, [groups[test.a], groups[test.b]], metricOf(test), 1 - confidence);
  return [
    { title: "Within", name: true, className: "wraps", value: within },
    field("factor", "Factor"),
    side("a", "A"),
    side("b", "B"),
    { title: "Metric", value: (test) => metricOf(test)?.title ?? test.metric },
    field("u", "U", { text: significant }),
    field("p", "p", { text: (p) => significant(p, 3) }),
    field("pHolm", "p (Holm)", { text: (p) => significant(p, 3) }),
    field("a12", "A₁₂", { text: (chance) => fixed(chance, 2) }),
    { title: "Finding", value: (test) => cell(test).textContent ?? cell(test), cell },
  ];
}

function saveTests({ groups, tests }) {
  const nameOf = namerOf(groups);
  const keys = ["factor", "metric", "u", "p", "pHolm", "a12", "method"];
  const rows = tests.map((test) => [
    nameOf(groups[test.a]),
    nameOf(groups[test.b]),
    ...keys.map((key) => test[key]),
  ]);
  const view = {
    id: "tests",
    title: TITLE,
    subject: commonTo(groups),
    caption: "Mann-Whitney tests of a against b. pHolm is p after Holm's correction.",
  };
  saveCsv(view, ["a", "b", ...keys], rows);
}

/** The tests between two chosen groups. The CSV has all tests. */
export function testsTable(summary, metrics) {
  const body = element("div", {});
  const draw = ({ groups }) => {
    const chosen = new Set(groups);
    const tests = summary.tests.filter(
      ({ a, b }) => chosen.has(summary.groups[a]) && chosen.has(summary.groups[b]),
    );
    if (tests.length === 0) {
      body.replaceChildren(
        element("p", { className: "empty" }, "This choice holds no pair to test."),
      );
      return;
    }
    const cut =
      tests.length > MOST_ROWS ? ` These are the first ${MOST_ROWS} of ${tests.length} tests.` : "";
    body.replaceChildren(
      note(
        `Mann-Whitney tests. A finding needs p < ${significant(1 - summary.confidence, 3)} after Holm's correction. ` +
          `A₁₂ is the chance that a run of A has a larger value than a run of B.${cut}`,
      ),
      table("tests", columnsOf(summary, metrics), tests, { most: MOST_ROWS }).node,
    );
  };
  const save = button("Save CSV", () => saveTests(summary));
  return { node: card("tests", TITLE, [save], body), draw };
}
