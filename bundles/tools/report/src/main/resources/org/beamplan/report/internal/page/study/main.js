import { pageData } from "../common/data.js";
import { card, choice, element, facts, pageHeader } from "../common/dom.js";
import { figure } from "../common/figure.js";
import { capitalised, counted, significant } from "../common/format.js";
import { greatestBy } from "../common/lists.js";
import { drawParts, onLayoutChange } from "../common/parts.js";
import { provenanceNodes } from "../common/provenance.js";
import { studyAnswers } from "./answer.js";
import { bandView } from "./bands.js";
import { boxView } from "./boxes.js";
import { factorsOf, levelOf, metricsOf } from "./groups.js";
import { summaryTable } from "./summary-table.js";
import { testsTable } from "./tests-table.js";
import { tradeOffView } from "./trade-off.js";
import { warningCards } from "./warnings.js";

function header({ scenario, study, groups, runs }) {
  return pageHeader(scenario, [
    "Beamplan study",
    counted(groups.length, "combination"),
    counted(study.seeds, "seed"),
    counted(runs.total, "run"),
  ]);
}

function repeatCard({ study, provenance }) {
  const settings = facts([
    ["Seeds", `${study.seeds}, from ${study.firstSeed}`],
    ["Generator", provenance.random],
    [
      "Budget of a run",
      study.timeSeconds ? `${significant(study.timeSeconds)} s` : counted(study.moves, "move"),
    ],
    ...Object.entries(study.set),
    ...Object.entries(study.sweep).map(([key, values]) => [`${key} (swept)`, values.join(", ")]),
  ]);
  return card("repeat", "Repeating this study", [], ...provenanceNodes(provenance, settings));
}

/** A list for each factor, at first on the busiest slot and on all levels of the others. */
function filters(groups, busiest, onChange) {
  const lists = factorsOf(groups).map(({ key, swept, levels }) => {
    const list = choice(
      `filter-${key}`,
      swept ? key : capitalised(key),
      ["(all)", ...levels],
      onChange,
      key === "slot" ? levels.indexOf(busiest) + 1 : 0,
    );
    const admits = (group) => {
      const index = list.select.selectedIndex;
      return index === 0 || levelOf(group, key) === levels[index - 1];
    };
    return { node: list.node, admits };
  });
  const row = element("div", { className: "choices" }, ...lists.map(({ node }) => node));
  return {
    node: element("div", { id: "controls", className: "bar", hidden: lists.length === 0 }, row),
    chosen: () => groups.filter((group) => lists.every(({ admits }) => admits(group))),
  };
}

const summary = pageData();
const metrics = metricsOf(summary);
const figures = [boxView(metrics), bandView, tradeOffView(metrics)].map((view) => figure(view));
const parts = [summaryTable(summary, metrics), ...figures, testsTable(summary, metrics)];
const busiest = greatestBy(
  summary.groups,
  (group) => group.metrics.requestedMbps?.median ?? -1,
).slot;
const filter = filters(summary.groups, busiest, draw);

function draw() {
  drawParts(parts, { groups: filter.chosen() });
}

document
  .querySelector("main")
  .append(
    header(summary),
    ...studyAnswers(summary, busiest),
    ...warningCards(summary),
    filter.node,
    ...parts.map(({ node }) => node),
    repeatCard(summary),
  );
onLayoutChange(draw);
draw();
