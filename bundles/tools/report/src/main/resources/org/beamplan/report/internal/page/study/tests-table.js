import { button, card, element, note, numberCell, table, tableRow } from "../common/dom.js";
import { fixed, significant } from "../common/format.js";
import { saveCsv } from "../common/save.js";
import { faultSign } from "../common/service.js";
import { faultsOf, keysOf, levelOf, namerOf } from "./groups.js";

const MOST_ROWS = 300;

const COLUMNS = [
  ...["Within", "Factor", "A", "B", "Metric"].map((title) => ({ title })),
  ...["U", "p", "p (Holm)", "A₁₂"].map((title) => ({ title, number: true })),
  { title: "Finding" },
];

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

function testRow(test, { groups, confidence }, metrics) {
  const pair = [groups[test.a], groups[test.b]];
  const levels = pair.map((group) => levelOf(group, test.factor));
  const metric = metrics.find(({ key }) => key === test.metric);
  const swept = Object.keys(pair[0].sweep);
  const within = keysOf(pair[0])
    .filter((key) => key !== test.factor)
    .map((key) => `${swept.includes(key) ? `${key}=` : ""}${levelOf(pair[0], key)}`);
  return tableRow([
    within.join(" · "),
    test.factor,
    ...levels,
    metric?.title ?? test.metric,
    ...[
      significant(test.u),
      significant(test.p, 3),
      significant(test.pHolm, 3),
      fixed(test.a12, 2),
    ].map((text) => numberCell(text)),
    finding(test, pair, metric, 1 - confidence),
  ]);
}

function saveTests({ groups, tests }) {
  const nameOf = namerOf(groups);
  const keys = ["factor", "metric", "u", "p", "pHolm", "a12", "method"];
  const rows = tests.map((test) => [
    nameOf(groups[test.a]),
    nameOf(groups[test.b]),
    ...keys.map((key) => test[key]),
  ]);
  saveCsv("tests", ["a", "b", ...keys], rows);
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
      table(
        COLUMNS,
        tests.slice(0, MOST_ROWS).map((test) => testRow(test, summary, metrics)),
      ),
    );
  };
  const save = button("Save CSV", () => saveTests(summary));
  return { node: card("tests", "Pairwise tests", [save], body), draw };
}
