import {
  answerCard,
  assumedText,
  differenceText,
  stoppedTexts,
  strong,
  trafficText,
  warningsCard,
} from "../common/answer.js";
import { pageData } from "../common/data.js";
import { card, facts, pageHeader } from "../common/dom.js";
import { figure } from "../common/figure.js";
import { counted, fixed, shortened, significant } from "../common/format.js";
import { listCard } from "../common/list-card.js";
import { drawParts, onLayoutChange } from "../common/parts.js";
import { provenanceNodes } from "../common/provenance.js";
import { field } from "../common/table.js";
import { INK, labelAxis, look, valueAxis } from "../common/theme.js";
import { columnsTip } from "../results/map-terminals.js";
import { CONVENTIONAL_LOOK, isConventional } from "../results/runs.js";
import { outageText, rateField } from "../results/traffic.js";

/** The search finds each load to within this factor, so a smaller lead shows no difference. */
const RESOLUTION = 1.01;

const sellable = pageData();
const { results } = sellable;
const share = `${significant(100 * sellable.share)}%`;
const subject = `The most demand of which each slot carries ${share}`;

const MEASURES = [
  rateField("carriedMbps", "Carried"),
  rateField("requestedMbps", "Requested"),
  field("demandScale", "Demand scale", { text: (scale) => significant(scale, 4) }),
  field("dcPowerW", "DC power", { unit: "W", text: (watts) => fixed(watts, 0) }),
  field("outagePercent", "Outage", { unit: "%", text: outageText }),
  field("worstOutagePercent", "Worst terminal's outage", { unit: "%", text: outageText }),
].filter(({ value }) => results.some((load) => value(load) !== undefined));

function comparison(best, other) {
  const name = isConventional(other) ? "the conventional payload" : other.payload;
  return best.demandScale > RESOLUTION * other.demandScale
    ? ` That is ${differenceText(best.carriedMbps, other.carriedMbps)} than ${name}.`
    : ` No difference from ${name} is shown, since each load is found only to 1%.`;
}

function answer() {
  const [best, ...others] = [...results].reverse().sort((a, b) => b.demandScale - a.demandScale);
  const rivals = [others.find(isConventional), others.find((load) => !isConventional(load))];
  const outage =
    best.worstOutagePercent === undefined
      ? " The weather has no statistics, so no outage is predicted."
      : ` The worst terminal has a predicted outage of ${outageText(best.worstOutagePercent)}%, and the mean is ${outageText(best.outagePercent)}%.`;
  return answerCard({
    // The search sets the scale of the demand itself.
    assumed: `${assumedText({ ...sellable, assumed: { ...sellable.assumed, demandScale: 1 } })} The demand keeps its shape, and each slot must carry ${share} of it.`,
    most:
      best.demandScale > 0
        ? [
            strong(best.payload),
            ` can take ${significant(best.demandScale, 4)} times the demand of the scenario's file, and then carries ${trafficText(best.carriedMbps)} in the busiest slot.`,
            rivals.filter(Boolean).map((other) => comparison(best, other)),
            " The loads come from searches, so a longer search may find more.",
          ]
        : "No payload carries any load well enough.",
    worst: `Under ${best.payload}, slot ${best.limitingSlot} is the first to fall short.${outage}`,
    limit: `With more demand, ${best.limitedBy}.`,
  });
}

function plot(_, { mode }) {
  const { title, unit, value, text } = MEASURES[mode];
  const colourOf = (load, index) =>
    (isConventional(load) ? CONVENTIONAL_LOOK : look(results.length - 1 - index)).colour;
  const labels = results.map(({ payload }) => shortened(payload, 24));
  const bars = {
    id: "loads",
    type: "bar",
    data: results.map((load) => value(load) ?? null),
    barMaxWidth: 28,
    itemStyle: { color: ({ dataIndex }) => colourOf(results[dataIndex], dataIndex) },
    label: { show: true, position: "right", color: INK, formatter: (bar) => text(bar.value) },
  };
  const formatter = ({ dataIndex }) =>
    columnsTip(results[dataIndex].payload, MEASURES, results[dataIndex]);
  return {
    subject,
    caption: `${title} at that load. Traffic is that of the busiest slot.`,
    height: 70 + 44 * results.length,
    option: {
      grid: { left: 4, right: 80, top: 8, bottom: 46 },
      xAxis: valueAxis(unit ? `${title} (${unit})` : title, 28),
      yAxis: { ...labelAxis("", 0, labels, { interval: 0, color: INK }), inverse: true },
      tooltip: { formatter },
      series: [bars],
    },
  };
}

const modes = { label: "Measure", texts: MEASURES.map(({ title }) => title) };
const parts = [
  figure({ id: "loads", title: "Payloads side by side", span: 12, modes, plot }),
  listCard("payloads", "Loads and their limits", () => ({
    subject,
    caption:
      "Traffic is that of the busiest slot. The outage is predicted from the weather's statistics.",
    columns: [
      field("payload", "Payload", { name: true }),
      ...MEASURES,
      field("limitingSlot", "Limiting slot", { className: "word" }),
      field("limitedBy", "With more demand", { className: "prose" }),
    ],
    items: results,
  })),
];
const settings = facts([["Generator", sellable.provenance.random]]);
document
  .querySelector("main")
  .append(
    pageHeader(sellable.scenario, ["Beamplan capacity", counted(results.length, "payload")]),
    answer(),
    ...warningsCard([...sellable.warnings, ...stoppedTexts(sellable)]),
    ...parts.map(({ node }) => node),
    card("repeat", "Repeating this search", [], ...provenanceNodes(sellable.provenance, settings)),
  );
onLayoutChange(() => drawParts(parts, {}));
drawParts(parts, {});
