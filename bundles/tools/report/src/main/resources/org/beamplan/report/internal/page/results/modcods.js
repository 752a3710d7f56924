import { fixed, shortened } from "../common/format.js";
import { grouped } from "../common/lists.js";
import { labelAxis, legendAbove, tip, valueAxis } from "../common/theme.js";
import { isConventional, subjectOf } from "./runs.js";

/** A map from each ModCod that a run uses to its share of the links, in percent. */
function sharesOf({ modcods }) {
  const total = modcods.reduce((sum, { links }) => sum + links, 0);
  const used = modcods.filter(({ links }) => links > 0);
  return new Map(used.map(({ modcod, links }) => [modcod, (100 * links) / total]));
}

function plot({ slot, run }, { width, height }) {
  const reference = isConventional(run) ? null : slot.runs.find(isConventional);
  const runs = reference ? [reference, run] : [run];
  const shares = runs.map(sharesOf);
  const used = runs.flatMap(({ modcods }) => modcods).filter(({ links }) => links > 0);
  const rows = [...grouped(used, ({ modcod }) => modcod).values()].map(([first]) => first);
  if (rows.length === 0) {
    return { empty: "No beam is lit." };
  }
  rows.sort((a, b) => a.efficiency - b.efficiency);
  const { legend, top } = legendAbove(
    runs.map(({ name }) => name),
    width,
  );
  const labels = rows.map(
    ({ modcod, efficiency }) => `${shortened(modcod, 18)}  (${fixed(efficiency, 2)})`,
  );

  const formatter = ([{ dataIndex }]) => {
    const { modcod } = rows[dataIndex];
    return tip(
      modcod,
      runs.map(({ name }, i) => [name, `${fixed(shares[i].get(modcod) ?? 0, 2)}%`]),
    );
  };
  return {
    subject: subjectOf(run),
    caption: `A link is one terminal on one ${run.resources.name}.`,
    height: Math.max(height, 14 * rows.length + 80),
    option: {
      legend,
      grid: { left: 58, right: 14, top, bottom: 44 },
      xAxis: valueAxis("Share of links (%)", 28),
      yAxis: labelAxis("ModCod (bit/symbol)", 40, labels, {
        interval: 0,
        fontSize: 11,
        hideOverlap: false,
      }),
      tooltip: { trigger: "axis", axisPointer: { type: "shadow" }, formatter },
      series: runs.map((each, index) => ({
        name: each.name,
        type: "bar",
        data: rows.map(({ modcod }) => shares[index].get(modcod) ?? 0),
        barGap: 0,
        barMaxWidth: 18,
        itemStyle: { color: each.look.colour, opacity: each === run ? 1 : 0.4 },
      })),
    },
  };
}

export const modcodView = { id: "modcods", title: "Use of ModCods", span: 5, height: 520, plot };
