import { button, card, element, note, warning } from "../common/dom.js";
import { capitalised, counted, fixed, significant } from "../common/format.js";
import { bestValue } from "../common/kpis.js";
import { distinct, extent, grouped } from "../common/lists.js";
import { saveCsv } from "../common/save.js";
import { faultSign } from "../common/service.js";
import { table } from "../common/table.js";
import {
  commonTo,
  factorsOf,
  faultsOf,
  hasResults,
  keysOf,
  levelOf,
  namerOf,
  spreadOf,
} from "./groups.js";

const TITLE = "Medians over the seeds";
const MOST_ROWS = 300;
const STATISTICS = ["median", "low", "high", "coverage", "min", "q1", "q3", "max"];

function metricCell(metric, group, peers) {
  const spread = spreadOf(group, metric);
  if (!spread) {
    return "–";
  }
  const { median, low, high } = spread;
  const rivals = peers.filter(
    (peer) => metric.key !== "score" || peer.objective === group.objective,
  );
  const medians = rivals.map((rival) => spreadOf(rival, metric)?.median);
  // A payload with nothing to search takes no time. That must not count as the fastest search.
  const best = bestValue(
    metric,
    medians.filter((value) => metric.key !== "seconds" || value > 0),
  );
  return [
    element("span", { className: median === best ? "best" : "" }, metric.text(median)),
    element("small", {}, low === high ? "± 0" : `${metric.text(low)} to\u00a0${metric.text(high)}`),
  ];
}

function columnsOf(groups, metrics) {
  const bySlot = grouped(groups.filter(hasResults), ({ slot }) => slot);
  const runs = (group) => [
    faultSign(faultsOf(group)),
    fixed(group.finished, 0) + (group.failed > 0 ? ` (${group.failed} failed)` : ""),
  ];
  return [
    ...factorsOf(groups).map(({ key, swept }) => ({
      title: swept ? key : capitalised(key),
      name: true,
      value: (group) => levelOf(group, key),
    })),
    { title: "Runs", number: true, value: ({ finished }) => finished, cell: runs },
    ...metrics.map((metric) => ({
      ...metric,
      className: "stacked",
      value: (group) => spreadOf(group, metric)?.median,
      cell: (group) => metricCell(metric, group, bySlot.get(group.slot)),
    })),
  ];
}

function saveSummary(groups) {
  const keys = keysOf(groups[0]);
  const rows = groups.flatMap((group) =>
    Object.entries(group.metrics).map(([metric, values]) => [
      ...keys.map((key) => levelOf(group, key)),
      group.finished,
      metric,
      ...STATISTICS.map((statistic) => values[statistic]),
    ]),
  );
  const view = {
    id: "medians",
    title: TITLE,
    subject: commonTo(groups),
    caption:
      "Low and high are the ends of a median's confidence interval, and coverage is its level.",
  };
  saveCsv(view, [...keys, "runs", "metric", ...STATISTICS], rows);
}

/** Few seeds cannot give an interval at the level asked for, and the reader must know. */
function levelWarnings(groups, confidence) {
  const spreads = groups.flatMap(({ metrics }) => Object.values(metrics));
  const [least] = extent(spreads.map(({ coverage }) => coverage));
  const text = `Some combinations have too few values for that confidence; the level of their intervals is as low as ${fixed(100 * least, 1)}%.`;
  return least < confidence ? [warning(text)] : [];
}

function failureWarnings(groups) {
  const nameOf = namerOf(groups);
  const failed = groups.filter((group) => group.failed > 0);
  return [...grouped(failed, ({ cause }) => cause)].slice(0, 20).map(([cause, all]) => {
    const count = all.reduce((sum, group) => sum + group.failed, 0);
    const names = distinct(all.map(nameOf));
    const which = names.slice(0, 3).join(", ") + (names.length > 3 ? ", …" : "");
    return warning(`${counted(count, "run")} failed (${which}): ${cause}`);
  });
}

/** The medians of the chosen groups. The CSV has those of all groups. */
export function summaryTable(summary, metrics) {
  const body = element("div", {});
  const draw = ({ groups }) => {
    if (groups.length === 0) {
      body.replaceChildren(
        element("p", { className: "empty" }, "The study has no such combination."),
      );
      return;
    }
    const signs = groups.some((group) => faultsOf(group).length > 0)
      ? " ⚠\u00a0marks a combination with a warning above."
      : "";
    const cut =
      groups.length > MOST_ROWS
        ? ` These are the first ${MOST_ROWS} of ${groups.length} rows.`
        : "";
    body.replaceChildren(
      note(
        `${commonTo(groups)}. Each median stands over its ${significant(100 * summary.confidence)}% confidence interval. ` +
          `★ is the best of a column in its slot; scores compare only within an objective.${signs}${cut}`,
      ),
      table("medians", columnsOf(groups, metrics), groups, {
        most: MOST_ROWS,
        groupOf: ({ slot }) => slot,
      }).node,
      ...levelWarnings(groups, summary.confidence),
      ...failureWarnings(groups),
    );
  };
  const save = button("Save CSV", () => saveSummary(summary.groups));
  return { node: card("medians", TITLE, [save], body), draw };
}
