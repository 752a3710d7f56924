import { EFFORT_MODES, effort, effortFacts, scoreAxis } from "../common/effort.js";
import { significant } from "../common/format.js";
import { legendAbove, tip } from "../common/theme.js";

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

  const { legend, top } = legendAbove(
    runs.map(({ name }) => name),
    width,
    { itemWidth: 30 },
  );
  const formatter = ({ seriesIndex, dataIndex }) => {
    const sample = samples[seriesIndex][dataIndex];
    return tip(runs[seriesIndex].name, [
      ["Score", significant(sample.score)],
      ...effortFacts(sample),
    ]);
  };
  return {
    subject: `Slot ${slot.name}, objective ${objective}`,
    caption: "The best score so far; higher is better.",
    option: {
      legend,
      grid: { left: 66, right: 24, top, bottom: 46 },
      xAxis: x.axis,
      yAxis: scoreAxis(objective),
      tooltip: { formatter },
      series: runs.map((each, index) => ({
        name: each.name,
        type: "line",
        data: samples[index].map((sample) => [x.of(sample), sample.score]),
        symbol: each.look.symbol,
        symbolSize: 4,
        itemStyle: { color: each.look.colour },
        lineStyle: { type: each.look.dash, width: each === run ? 2.5 : 1.5 },
      })),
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
