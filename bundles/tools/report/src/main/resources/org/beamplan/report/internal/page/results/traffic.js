import { shareText } from "../common/answer.js";
import { cached, rowsOf } from "../common/data.js";
import { fixed, significant } from "../common/format.js";
import { listCard } from "../common/list-card.js";
import { field } from "../common/table.js";
import { subjectOf } from "./runs.js";

/** The long columns have five digits, so a share above this may be all of the demand. */
const FULL_SHARE = 0.9999;

/** The part of its demand that a beam or a terminal carries. It has none if it asks for nothing. */
export function shareOf({ carriedMbps, requestedMbps }) {
  const share = requestedMbps > 0 ? carriedMbps / requestedMbps : Number.NaN;
  return share > FULL_SHARE ? 1 : share;
}

export function isShort(item) {
  return shareOf(item) < 1;
}

/** Compares beams or terminals: by their share, then by the traffic that they lose, then by risk. */
export function worstFirst(a, b) {
  const lost = (item) => (isShort(item) ? item.requestedMbps - item.carriedMbps : 0);
  const share = (item) => (isShort(item) ? shareOf(item) : item.requestedMbps > 0 ? 1 : 2);
  return (
    share(a) - share(b) ||
    lost(b) - lost(a) ||
    b.outagePercent - a.outagePercent ||
    a.marginDb - b.marginDb ||
    0
  );
}

export const rankedBeams = cached((run) => [...run.beams].sort(worstFirst));
export const rankedTerminals = cached((run) => [...rowsOf(run.terminals)].sort(worstFirst));

export function rateText(mbps) {
  return mbps > 0 && mbps < 1 ? significant(mbps, 2) : fixed(mbps, 1);
}

export function outageText(percent) {
  return significant(percent, 3);
}

export function rateField(key, title, more = {}) {
  return field(key, title, { unit: "Mbit/s", text: rateText, ...more });
}

export const TRAFFIC_COLUMNS = [
  rateField("requestedMbps", "Requested"),
  rateField("carriedMbps", "Carried"),
  field("carriedShare", "Share", { value: shareOf, text: shareText }),
];

/** The measures that a terminal may have besides its traffic. */
export const RISK_COLUMNS = [
  field("marginDb", "Margin", { unit: "dB", text: (db) => fixed(db, 1) }),
  field("outagePercent", "Outage", { unit: "%", text: outageText }),
  field("outageLowPercent", "at least", { unit: "%", text: outageText }),
  field("outageHighPercent", "at most", { unit: "%", text: outageText }),
  field("predictedOutagePercent", "Predicted", { unit: "%", text: outageText }),
];

/** The columns that have a value for some item, after two that name the run in a saved file. */
function usedColumns(run, columns, items) {
  return [
    field("slot", "", { value: () => run.slot, savedOnly: true }),
    field("run", "", { value: () => run.name, savedOnly: true }),
    ...columns,
  ].filter(({ value }) => items.some((item) => value(item) !== undefined));
}

/** What a page says if it holds only some rows of a table of terminals. */
export function sampleText(table) {
  const held = rowsOf(table).length;
  return held < table.count
    ? ` To stay small, the page holds ${fixed(held, 0)} of the ${fixed(table.count, 0)} terminals: the worst, and an even sample.`
    : "";
}

export const NO_TERMINALS = {
  empty:
    "The page has no terminals for this run: none asks, the folder lacks them, or they did not fit.",
};

/** The chosen run's beams, the worst first. `columnsOf(run)` gives those after the traffic. */
export function beamList(columnsOf, find) {
  return listCard("beams", "Beams, the worst first", ({ run, beam }) => ({
    subject: subjectOf(run),
    caption: "Share is carried / requested. A click on a row finds the beam on the map.",
    columns: usedColumns(
      run,
      [field("beam", "Beam", { name: true }), ...TRAFFIC_COLUMNS, ...columnsOf(run)],
      run.beams,
    ),
    items: rankedBeams(run),
    most: 50,
    onPick: (item) => find({ beam: run.beams.indexOf(item) }),
    picked: (item) => item === run.beams[beam],
  }));
}

/** The part of a state that picks a terminal, and its beam. */
export function terminalChoice(run, { terminal, beam }) {
  return { terminal, beam: run.beams.findIndex((each) => each.beam === beam) };
}

const terminalColumns = cached((run) =>
  usedColumns(
    run,
    [
      field("terminal", "Terminal", { name: true }),
      field("beam", "Beam"),
      ...TRAFFIC_COLUMNS,
      ...RISK_COLUMNS,
    ],
    rowsOf(run.terminals),
  ),
);

/** The chosen run's terminals in the order of `ranked(run)`. The `meaning` explains the outage. */
export function terminalList(ranked, meaning, find) {
  return listCard("terminals", "Terminals, the worst first", ({ run, terminal }) =>
    run.terminals
      ? {
          subject: subjectOf(run),
          caption: `${meaning} A click on a row finds the terminal on the map.${sampleText(run.terminals)}`,
          columns: terminalColumns(run),
          items: ranked(run),
          most: 50,
          onPick: (item) => find(terminalChoice(run, item)),
          picked: (item) => item.terminal === terminal,
        }
      : NO_TERMINALS,
  );
}
