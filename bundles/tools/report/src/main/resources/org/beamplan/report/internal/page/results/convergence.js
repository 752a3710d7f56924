import {
  EFFORT_MODES,
  effort,
  effortFacts,
  lastFall,
  scoreAxis,
  unmetRings,
  WHY_IT_FALLS,
} from "../common/effort.js";
import { significant } from "../common/format.js";
import { legendAbove, tip } from "../common/theme.js";

/**
 * The samples at which the best plan missed a floor or a safeguard. The last sample, and those of
 * older results, do not say. They missed one if the final plan does, or if the score fell later.
 */
function unmetSamples({ search: { convergence }, faults }) {
  const never = faults.some(({ kind }) => kind !== "cut_off");
  const fall = lastFall(convergence.map(({ score }) => score));
  return convergence.filter(({ missed }, index) => missed > 0 || never || index < fall);
}

function plot({ slot, run }, { width, mode }) {
  const searched = slot.runs.filter(
    ({ search }) => search?.moves > 0 && search.convergence.length > 0,
  );
  if (searched.length === 0) {
    return { empty: "No search was made in this slot." };
  }
  const { objective } = searched.find((other) => other.objective === run.objective) ?? searched[0];
  const runs = searched.filter((other) => other.objective === objective);
  const x = effort(mode);
  const samples = runs.map(({ search }) => search.convergence.filter(x.shows));

  const unmet = runs.map(unmetSamples);
  const rings = runs
    .map(({ name }, index) =>
      unmetRings(
        name,
        unmet[index].filter(x.shows).map((sample) => [x.of(sample), sample.score]),
      ),
    )
    .filter(({ data }) => data.length > 0);
  const { legend, top } = legendAbove(
    [...runs, ...rings.slice(0, 1)].map(({ name }) => name),
    width,
    { itemWidth: 30 },
  );
  const formatter = ({ seriesIndex, dataIndex }) => {
    const sample = samples[seriesIndex][dataIndex];
    return tip(runs[seriesIndex].name, [
      ["Score", significant(sample.score)],
      ...effortFacts(sample),
      ...(unmet[seriesIndex].includes(sample) ? [["Floors and safeguards", "not yet met"]] : []),
    ]);
  };
  return {
    subject: `Slot ${slot.name}, objective ${objective}`,
    caption: `The score of the best plan so far; higher is better.${rings.length > 0 ? ` ${WHY_IT_FALLS} Red rings mark the plans that miss one.` : ""}${runs.length < searched.length ? " Choose a run with another objective to see those runs." : ""}`,
    option: {
      legend,
      grid: { left: 66, right: 24, top, bottom: 46 },
      xAxis: x.axis,
      yAxis: scoreAxis(objective),
      tooltip: { formatter },
      series: [
        ...runs.map((each, index) => ({
          name: each.name,
          type: "line",
          data: samples[index].map((sample) => [x.of(sample), sample.score]),
          symbol: each.look.symbol,
          symbolSize: 4,
          itemStyle: { color: each.look.colour },
          lineStyle: { type: each.look.dash, width: each === run ? 2.5 : 1.5 },
        })),
        ...rings,
      ],
    },
  };
}

export const convergenceView = {
  id: "convergence",
  title: "Convergence",
  span: 12,
  height: 300,
  modes: EFFORT_MODES,
  plot,
};
