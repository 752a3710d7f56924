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
import { signed } from "../common/format.js";
import { bestValue, kpiColumns } from "../common/kpis.js";
import { distinct, extent, grouped } from "../common/lists.js";
import { saveCsv } from "../common/save.js";
import { isConventional, optimizerOf } from "./runs.js";

const HEAD_PIXELS = 40;

/** A slot's rows {run, names, kpis}, led by the conventional plan even if nobody asked for it. */
function entriesOf(slot) {
  const entries = slot.runs.map((run) => ({
    run,
    names: [run.slot, run.payload, optimizerOf(run), run.objective],
    kpis: run.kpis,
  }));
  const reference = {
    names: [slot.name, "conventional", "–", "–"],
    kpis: slot.runs[0].conventionalKpis,
  };
  return slot.runs.some(isConventional) ? entries : [reference, ...entries];
}

function gain(kpi, run) {
  const node = element("span", { className: "gain" });
  if (!run || isConventional(run)) {
    return node;
  }
  const base = run.conventionalKpis[kpi.key];
  const change = run.kpis[kpi.key] - base;
  const percent = change === 0 ? 0 : (100 * change) / base;
  if (Number.isFinite(percent)) {
    node.append(`${signed(percent, Math.abs(percent) < 999 ? 1 : 0)}%`);
  } else {
    node.append("from 0");
  }
  if (Math.abs(percent) >= 0.05) {
    node.classList.add(change * kpi.better > 0 ? "better" : "worse");
  }
  return node;
}

function slotRows(slot, kpis, onRun) {
  const entries = entriesOf(slot);
  const best = kpis.map((kpi) =>
    bestValue(
      kpi,
      entries.map((entry) => entry.kpis[kpi.key]),
    ),
  );
  return entries.map(({ run, names, kpis: values }, index) => {
    const cells = kpis.map((kpi, column) => {
      const className = values[kpi.key] === best[column] ? "best" : "";
      return numberCell(element("span", { className }, kpi.text(values[kpi.key])), gain(kpi, run));
    });
    const node = tableRow([...names, ...cells]);
    node.classList.toggle("first", index === 0);
    if (run) {
      node.classList.add("pickable");
      node.onclick = () => onRun(slot, run);
    }
    return { run, node };
  });
}

function saveKpis(slots) {
  const keys = Object.keys(slots[0].runs[0].kpis);
  const rows = slots
    .flatMap(entriesOf)
    .map(({ names, kpis }) => [
      ...names.map((name, index) => (index > 1 && name === "–" ? "" : name)),
      ...keys.map((key) => kpis[key]),
    ]);
  saveCsv("kpis", ["slot", "payload", "optimizer", "objective", ...keys], rows);
}

/** Each warning once, with the runs that it concerns. */
function warningsOf(runs) {
  const all = runs.flatMap((run) => {
    const stopped = run.search?.stoppedEarly;
    const texts = distinct([...run.warnings, ...(stopped ? [`Stopped early: ${stopped}`] : [])]);
    return texts.map((text) => ({ run, text }));
  });
  return [...grouped(all, ({ text }) => text)].map(([text, cases]) => {
    const names = cases.map(({ run }) => `${run.slot} ${run.name}`).join(", ");
    return warning(runs.length === cases.length ? text : `${names}: ${text}`);
  });
}

/** The table of all runs. A click on a row calls `onRun(slot, run)`. */
export function kpiTable(slots, onRun) {
  const runs = slots.flatMap((slot) => slot.runs);
  const greatest = (key) => extent(runs.map((run) => run.kpis[key]))[1];
  const kpis = kpiColumns(greatest("requestedMbps"), greatest("dcPowerW"));
  const rows = slots.flatMap((slot) => slotRows(slot, kpis, onRun));
  const names = ["Slot", "Payload", "Optimizer", "Objective"].map((title) => ({ title }));
  const node = card(
    "kpis",
    "Key performance indicators",
    [button("Save CSV", () => saveKpis(slots))],
    note(
      "★ is the best of a column in its slot. Percentages are changes from the conventional payload. " +
        "SGM, the satisfaction-gap measure, is 1 where every beam gets just what it asks for.",
    ),
    table(
      [...names, ...kpis],
      rows.map((row) => row.node),
    ),
    ...warningsOf(runs),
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
