import { button, card, element, note } from "../common/dom.js";
import { signed } from "../common/format.js";
import { bestValue, kpiColumns, kpiOf } from "../common/kpis.js";
import { distinct, extent, grouped } from "../common/lists.js";
import { saveCsv } from "../common/save.js";
import { faultSign } from "../common/service.js";
import { table } from "../common/table.js";
import { isConventional, optimizerOf, searchOf } from "./runs.js";

/** A slot's rows. The conventional plan comes first, even if it was not run. */
function entriesAgainstConventional(slot) {
  const entries = slot.runs.map((run) => ({
    run,
    names: [run.slot, run.payload, optimizerOf(run), run.objective],
    kpis: run.kpis,
    base: isConventional(run) ? null : run.conventionalKpis,
  }));
  const reference = {
    names: [slot.name, "conventional", "–", "–"],
    kpis: slot.runs[0].conventionalKpis,
  };
  return slot.runs.some(isConventional) ? entries : [reference, ...entries];
}

/**
 * What the table compares. `entriesOf(slot)` gives the rows {run, names, kpis, base}, where `base`
 * holds the KPIs that a row's percentages start from. `heading` is the title of the second column.
 */
const AGAINST_CONVENTIONAL = {
  entriesOf: entriesAgainstConventional,
  heading: "Payload",
  note: "Percentages are changes from the conventional payload.",
};

/** A row's change from its base. It is not shown as a success in a plan with a fault. */
function gain(kpi, run, baseKpis) {
  const node = element("span", { className: "gain" });
  if (!baseKpis) {
    return node;
  }
  const base = kpiOf(baseKpis, kpi.key);
  const change = kpiOf(run.kpis, kpi.key) - base;
  const percent = change === 0 ? 0 : (100 * change) / Math.abs(base);
  if (Number.isNaN(percent)) {
    return node;
  }
  const text = Number.isFinite(percent)
    ? `${signed(percent, Math.abs(percent) < 999 ? 1 : 0)}%`
    : "from 0";
  const merit = Math.abs(percent) >= 0.05 ? change * kpi.better : 0;
  const doubtful = merit > 0 && run.faults.length > 0;
  node.append(doubtful ? `(${text})` : text);
  if (merit !== 0) {
    node.classList.add(doubtful ? "doubtful" : merit > 0 ? "better" : "worse");
  }
  return node;
}

/** A KPI's column. Its cells mark the best value of each slot. */
function kpiColumn(kpi, bySlot) {
  const value = ({ kpis }) => kpiOf(kpis, kpi.key);
  const best = new Map(
    bySlot.map((entries) => [entries[0].names[0], bestValue(kpi, entries.map(value))]),
  );
  const cell = (entry) => {
    const { run, names, base } = entry;
    const faulty = run?.faults.some((fault) => fault.kpi === kpi.key);
    const className = faulty ? "faulty" : value(entry) === best.get(names[0]) ? "best" : "";
    return [
      element("span", { className }, kpi.text(value(entry))),
      kpi.plain ? null : gain(kpi, run, base),
    ];
  };
  return { ...kpi, value, cell };
}

function nameColumn(title, index) {
  const value = ({ names }) => names[index];
  const cell = (entry) => [index === 1 ? faultSign(entry.run?.faults ?? []) : null, value(entry)];
  return { title, name: true, value, cell };
}

function saveKpis(view, entries, titles, definitions) {
  const ids = definitions.map(({ id }) => id);
  const rows = entries.map(({ names, kpis }) => [
    ...names.map((name, index) => (index > 1 && name === "–" ? "" : name)),
    ...ids.map((id) => kpiOf(kpis, id)),
  ]);
  saveCsv(view, [...titles.map((title) => title.toLowerCase()), ...ids], rows);
}

/** A column is `plain`, without percentages, if no row has a base to divide by. */
function columnsOf(entries, definitions) {
  const greatest = (id) => extent(entries.map(({ kpis }) => Math.abs(kpiOf(kpis, id) ?? 0)))[1];
  return kpiColumns(definitions, greatest).map((kpi) => {
    const plain = !entries.some(({ base }) => base && kpiOf(base, kpi.key));
    return { ...kpi, plain, className: plain ? "" : "with-gain" };
  });
}

/** The indexes of the names that get a column, and a sentence with those that all runs share. */
function namesOf(runs) {
  const flexible = runs.filter((run) => !isConventional(run));
  const optimizers = distinct(flexible.filter(searchOf).map(optimizerOf));
  const objectives = distinct(runs.map(({ objective }) => objective));
  const shared = [
    optimizers.length === 1 ? `Optimizer ${optimizers[0]}. ` : "",
    objectives.length === 1 ? `Objective ${objectives[0]}. ` : "",
  ];
  const shown = [
    0,
    1,
    ...(optimizers.length > 1 ? [2] : []),
    ...(objectives.length > 1 ? [3] : []),
  ];
  return { shown, shared: shared.join("") };
}

/** The table of all runs. A click on a row calls `onRun(run)`. */
export function kpiTable(slots, onRun, comparison = AGAINST_CONVENTIONAL) {
  const runs = slots.flatMap((slot) => slot.runs);
  const all = runs.flatMap(({ kpiDefinitions }) => kpiDefinitions);
  const definitions = [...grouped(all, ({ id }) => id).values()].map(([first]) => first);
  const bySlot = slots.map(comparison.entriesOf);
  const kpis = columnsOf(bySlot.flat(), definitions);
  const { shown, shared } = namesOf(runs);
  const titles = ["Slot", comparison.heading, "Optimizer", "Objective"];
  const doubt = runs.some(({ faults }) => faults.length > 0)
    ? " ⚠\u00a0marks a plan with a warning above; its gains are in brackets, since some beams pay for them."
    : "";
  const view = {
    id: "kpis",
    title: "Key performance indicators",
    subject:
      slots.length > 1 ? `Slots ${slots[0].name} to ${slots.at(-1).name}` : `Slot ${slots[0].name}`,
    caption: `${shared}SGM, the satisfaction-gap measure, is 1 where every beam gets just what it asks for.`,
  };
  const columns = [
    ...shown.map((index) => nameColumn(titles[index], index)),
    ...kpis.map((kpi) => kpiColumn(kpi, bySlot)),
  ];
  const { node, mark } = table(view.id, columns, bySlot.flat(), {
    onPick: ({ run }) => run && onRun(run),
    groupOf: ({ names }) => names[0],
  });
  const save = button("Save CSV", () => saveKpis(view, bySlot.flat(), titles, definitions));
  const caption = note(
    `${view.caption} ★ is the best of a column in its slot. ${comparison.note}${doubt}`,
  );
  return {
    node: card(view.id, view.title, [save], caption, node),
    draw: (state) => mark(({ run }) => run === state.run),
  };
}
