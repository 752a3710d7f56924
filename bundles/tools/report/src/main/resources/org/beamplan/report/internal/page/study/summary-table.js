import {
  button,
  card,
  element,
  note,
  numberCell,
  table,
  tableRow,
  warning,
} from "../common/dom.js";
import { capitalised, counted, fixed, significant } from "../common/format.js";
import { bestValue } from "../common/kpis.js";
import { distinct, extent, grouped } from "../common/lists.js";
import { saveCsv } from "../common/save.js";
import { faultSign } from "../common/service.js";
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

const MOST_ROWS = 300;
const STATISTICS = ["median", "low", "high", "coverage", "min", "q1", "q3", "max"];

function metricCell(metric, group, peers) {
  const spread = spreadOf(group, metric);
  if (!spread) {
    return numberCell("–");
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
  const cell = numberCell(
    element("span", { className: median === best ? "best" : "" }, metric.text(median)),
    element("small", {}, low === high ? "± 0" : `${metric.text(low)} to\u00a0${metric.text(high)}`),
  );
  cell.classList.add("stacked");
  cell.dataset.kpi = metric.key;
  return cell;
}

function rowsOf(groups, keys, metrics) {
  const bySlot = grouped(groups.filter(hasResults), ({ slot }) => slot);
  return groups.slice(0, MOST_ROWS).map((group, index) => {
    const runs = fixed(group.finished, 0) + (group.failed > 0 ? ` (${group.failed} failed)` : "");
    const row = tableRow([
      ...keys.map((key) =>
        element("td", {}, element("span", { className: "word" }, levelOf(group, key))),
      ),
      numberCell(faultSign(faultsOf(group)), runs),
      ...metrics.map((metric) => metricCell(metric, group, bySlot.get(group.slot))),
    ]);
    row.classList.toggle("first", group.slot !== groups[index - 1]?.slot);
    return row;
  });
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
  saveCsv("medians", [...keys, "runs", "metric", ...STATISTICS], rows);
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
    const factors = factorsOf(groups);
    const names = factors.map(({ key, swept }) => ({ title: swept ? key : capitalised(key) }));
    const keys = factors.map(({ key }) => key);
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
      table([...names, { title: "Runs", number: true }, ...metrics], rowsOf(groups, keys, metrics)),
      ...levelWarnings(groups, summary.confidence),
      ...failureWarnings(groups),
    );
  };
  const save = button("Save CSV", () => saveSummary(summary.groups));
  return { node: card("medians", "Medians over the seeds", [save], body), draw };
}
