import { hasColumn, rowsOf } from "../common/data.js";
import { fixed, significant } from "../common/format.js";
import { legendAbove, tip, valueAxis } from "../common/theme.js";
import { NO_TERMINALS } from "../results/traffic.js";
import { DAY_SECONDS } from "./payloads.js";

const POINTS_PER_NINE = 25;

/** The outage in percent of an availability of so many nines: 3 nines are 99.9%. */
function outageAt(nines) {
  return 100 * 10 ** -nines;
}

function availabilityText(nines) {
  return `${significant(100 - outageAt(nines), Math.ceil(nines) + 2)}%`;
}

/** For each of the nines, the percentage of a run's terminals that reach that availability. */
function reaching(run, key, nines) {
  // A table that holds only some terminals has the worst ones besides its even sample.
  const sample = rowsOf(run.terminals).filter(({ sampled }) => sampled !== 0);
  const outages = Float64Array.from(sample, (row) => row[key]).sort();
  let count = outages.length;
  return nines.map((each) => {
    while (count > 0 && outages[count - 1] > outageAt(each)) {
      count--;
    }
    return [each, (100 * count) / outages.length];
  });
}

function plot({ days, stepSeconds }, { slot, run }, width) {
  const runs = slot.runs.filter(({ terminals }) => terminals);
  if (runs.length === 0) {
    return NO_TERMINALS;
  }
  // An outage shorter than one step cannot be measured, so the axis ends about there.
  const most = Math.max(2, Math.ceil(Math.log10((days * DAY_SECONDS) / stepSeconds)));
  const nines = Array.from({ length: most * POINTS_PER_NINE + 1 }, (_, i) => i / POINTS_PER_NINE);
  const line = (each, key, name, lineStyle) => ({
    name,
    type: "line",
    data: reaching(each, key, nines),
    symbol: "none",
    itemStyle: { color: each.look.colour },
    lineStyle,
  });
  const series = [
    ...runs.map((each) =>
      line(each, "outagePercent", each.name, {
        type: each.look.dash,
        width: each === run ? 2.5 : 1.5,
      }),
    ),
    ...(hasColumn(run.terminals, "predictedOutagePercent")
      ? [line(run, "predictedOutagePercent", `${run.name}, predicted`, { width: 5, opacity: 0.25 })]
      : []),
  ];
  const { legend, top } = legendAbove(
    series.map(({ name }) => name),
    width,
    { itemWidth: 22 },
  );
  const formatter = ([{ dataIndex }]) =>
    tip(
      `Available ${availabilityText(nines[dataIndex])} of the time or more`,
      series.map(({ name, data }) => [name, `${fixed(data[dataIndex][1], 1)}% of the terminals`]),
    );
  const sampled = runs.some(({ terminals }) => hasColumn(terminals, "sampled"));
  return {
    subject: "All payloads",
    caption: `The share of the terminals that reach each availability; higher is better.${sampled ? " It is counted in an even sample of them." : ""}`,
    option: {
      legend,
      grid: { left: 58, right: 30, top, bottom: 46 },
      xAxis: valueAxis("Availability", 28, {
        min: 0,
        max: most,
        interval: 1,
        axisLabel: { formatter: availabilityText },
      }),
      yAxis: valueAxis("Terminals (%)", 40, { min: 0, max: 100 }),
      tooltip: { trigger: "axis", formatter },
      series,
    },
  };
}

/** The distribution of the terminals' availability. */
export function availabilityView(flight) {
  return {
    id: "availability",
    title: "Availability of the terminals",
    span: 5,
    height: 520,
    plot: (state, { width }) => plot(flight, state, width),
  };
}
