import { button, card, element, note, numberCell, table, tableRow } from "../common/dom.js";
import { signed } from "../common/format.js";
import { bestValue, kpiColumns, kpiOf } from "../common/kpis.js";
import { distinct, extent, grouped } from "../common/lists.js";
import { saveCsv } from "../common/save.js";
import { faultSign } from "../common/service.js";
import { isConventional, optimizerOf } from "./runs.js";

const HEAD_PIXELS = 56;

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

function slotRows(entries, kpis, shownNames, onRun) {
  const best = kpis.map((kpi) =>
    bestValue(
      kpi,
      entries.map((entry) => kpiOf(entry.kpis, kpi.key)),
    ),
  );
  return entries.map(({ run, names, kpis: values, base }, index) => {
    const faults = run?.faults ?? [];
    const cells = kpis.map((kpi, column) => {
      const value = kpiOf(values, kpi.key);
      const faulty = faults.some((fault) => fault.kpi === kpi.key);
      const className = faulty ? "faulty" : value === best[column] ? "best" : "";
      const text = element("span", { className }, kpi.text(value));
      const cell = numberCell(text, kpi.plain ? null : gain(kpi, run, base));
      cell.dataset.kpi = kpi.key;
      return cell;
    });
    const labels = shownNames.map((column) =>
      element("td", {}, column === 1 ? faultSign(faults) : null, names[column]),
    );
    const node = tableRow([...labels, ...cells]);
    node.classList.toggle("first", index === 0);
    if (run) {
      node.classList.add("pickable");
      node.onclick = () => onRun(run);
    }
    return { run, node };
  });
}

function saveKpis(entries, titles, definitions) {
  const ids = definitions.map(({ id }) => id);
  const rows = entries.map(({ names, kpis }) => [
    ...names.map((name, index) => (index > 1 && name === "–" ? "" : name)),
    ...ids.map((id) => kpiOf(kpis, id)),
  ]);
  saveCsv("kpis", [...titles.map((title) => title.toLowerCase()), ...ids], rows);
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
  const optimizers = distinct(flexible.map(optimizerOf));
  const objectives = distinct(runs.map(({ objective }) => objective));
  const shared = [
    optimizers.length === 1 && optimizers[0] !== "–" ? `Optimizer ${optimizers[0]}. ` : "",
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
  const rows = bySlot.flatMap((entries) => slotRows(entries, kpis, shown, onRun));
  const titles = ["Slot", comparison.heading, "Optimizer", "Objective"];
  const doubt = runs.some(({ faults }) => faults.length > 0)
    ? " ⚠\u00a0marks a plan with a warning above; its gains are in brackets, since some beams pay for them."
    : "";
  const node = card(
    "kpis",
    "Key performance indicators",
    [button("Save CSV", () => saveKpis(bySlot.flat(), titles, definitions))],
    note(
      `${shared}★ is the best of a column in its slot. ${comparison.note} ` +
        `SGM, the satisfaction-gap measure, is 1 where every beam gets just what it asks for.${doubt}`,
    ),
    table(
      [...shown.map((column) => ({ title: titles[column] })), ...kpis],
      rows.map((row) => row.node),
    ),
  );
  const draw = (state) => {
    // Where the table is too wide, the percentages go below their values.
    const frame = node.querySelector(".scroll");
    node.classList.remove("narrow");
    node.classList.toggle(
      "narrow",
      frame.querySelector("table").offsetWidth > frame.clientWidth + 1,
    );
    for (const row of rows) {
      row.node.classList.toggle("picked", row.run === state.run);
    }
    const box = frame.getBoundingClientRect();
    const row = frame.querySelector(".picked").getBoundingClientRect();
    if (row.top < box.top + HEAD_PIXELS || row.bottom > box.bottom + 1) {
      frame.scrollTop += row.top - box.top - box.height / 2;
    }
  };
  return { node, draw };
}
