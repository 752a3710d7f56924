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
import { legendAbove, look, tip } from "../common/theme.js";
import { capped, commonTo, hasResults, MOST_SERIES, namerOf } from "./groups.js";

/** A filled band between two statistics; its outline is given as the data, so that the axes make room for it. */
function band(name, colour, opacity, samples, x, [low, high]) {
  const edge = (key) => samples.map((sample) => [x.of(sample), sample[key]]);
  const outline = [...edge(low), ...edge(high).reverse()];
  const renderItem = ({ dataIndex }, api) => ({
    type: "polygon",
    shape: { points: dataIndex > 0 ? [] : outline.map((point) => api.coord(point)) },
    style: { fill: colour, opacity },
  });
  return {
    name,
    type: "custom",
    data: outline,
    renderItem,
    silent: true,
    z: 1,
    itemStyle: { color: colour },
  };
}

function plot({ groups }, { width, mode }) {
  const searched = groups.filter(({ convergence }) => convergence.some(({ moves }) => moves > 0));
  if (searched.length === 0) {
    return { empty: "No run of this choice made a search." };
  }
  const [{ objective }] = searched;
  const alike = searched.filter((group) => group.objective === objective);
  const { shown, rest } = capped(alike, MOST_SERIES);
  const names = shown.map(namerOf(shown));
  // Groups without a band count too, so that a group looks the same in the trade-off chart.
  const all = groups.filter(hasResults);
  const looks = shown.map((group) => look((all.length > MOST_SERIES ? shown : all).indexOf(group)));
  const x = effort(mode);
  const samples = shown.map(({ convergence }) => convergence.filter(x.shows));

  const lines = names.map((name, index) => ({
    name,
    type: "line",
    data: samples[index].map((sample) => [x.of(sample), sample.median]),
    symbol: looks[index].symbol,
    symbolSize: 5,
    itemStyle: { color: looks[index].colour },
    lineStyle: { type: looks[index].dash },
  }));
  const bands = names.flatMap((name, index) => [
    band(name, looks[index].colour, 0.1, samples[index], x, ["min", "max"]),
    band(name, looks[index].colour, 0.25, samples[index], x, ["q1", "q3"]),
  ]);
  const formatter = ({ seriesIndex, dataIndex }) => {
    const sample = samples[seriesIndex][dataIndex];
    return tip(names[seriesIndex], [
      ["Median", significant(sample.median)],
      ["Quartiles", `${significant(sample.q1)} to ${significant(sample.q3)}`],
      ...effortFacts(sample),
    ]);
  };
  const rings = shown
    .map(({ convergence }, index) => {
      const fall = Math.max(
        0,
        ...["min", "median", "max"].map((key) => lastFall(convergence.map((each) => each[key]))),
      );
      const unmet = convergence.slice(0, fall).filter(x.shows);
      return unmetRings(
        names[index],
        unmet.map((sample) => [x.of(sample), sample.median]),
      );
    })
    .filter(({ data }) => data.length > 0);
  const falls =
    rings.length > 0 ? ` ${WHY_IT_FALLS} Red rings mark where some seed is known to miss one.` : "";
  const { legend, top } = legendAbove(
    [...names, ...rings.slice(0, 1).map(({ name }) => name)],
    width,
    { itemWidth: 30 },
  );
  const others =
    alike.length < searched.length ? " Choose another objective above to see its runs." : "";
  return {
    subject: commonTo(shown),
    caption: `The median of the best score so far, within its quartiles (dark) and range (light).${falls}${others}${rest}`,
    height: 340 + top,
    option: {
      legend,
      grid: { left: 66, right: 24, top, bottom: 46 },
      xAxis: x.axis,
      yAxis: scoreAxis(objective),
      tooltip: { formatter },
      series: [...lines, ...bands, ...rings],
    },
  };
}

export const bandView = { id: "bands", title: "Convergence", span: 12, modes: EFFORT_MODES, plot };
