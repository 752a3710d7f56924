import { cached, rowsOf } from "../common/data.js";
import { fixed } from "../common/format.js";
import { listCard } from "../common/list-card.js";
import { field } from "../common/table.js";
import { GREY, look } from "../common/theme.js";
import { columnsTip } from "../results/map-terminals.js";
import { rateField, sampleText, terminalChoice } from "../results/traffic.js";

const CARRIED = [
  rateField("carriedBeforeMbps", "Carried before"),
  rateField("carriedAfterMbps", "Carried after"),
];

const MOVE_COLUMNS = [
  field("beamBefore", "From beam"),
  field("beamAfter", "To beam"),
  ...CARRIED,
  field("marginBeforeDb", "Margin before", { unit: "dB", text: (db) => fixed(db, 1) }),
  field("marginAfterDb", "Margin after", { unit: "dB", text: (db) => fixed(db, 1) }),
];

const rewiredBeams = cached(({ name, runs: [before, after] }) =>
  after.beams
    .map((beam, index) => ({
      slot: name,
      index,
      beam: beam.beam,
      twtaBefore: before.beams[index].twta,
      twtaAfter: beam.twta,
      requestedMbps: beam.requestedMbps,
      carriedBeforeMbps: before.beams[index].carriedMbps,
      carriedAfterMbps: beam.carriedMbps,
    }))
    .filter(({ twtaBefore, twtaAfter }) => twtaBefore !== twtaAfter),
);

export function rewiredBeamList(find) {
  return listCard("rewired", "Beams on another TWTA", ({ slot, beam }) =>
    rewiredBeams(slot).length === 0
      ? { empty: "Every beam keeps its TWTA." }
      : {
          subject: `Slot ${slot.name}`,
          caption: "A click on a row finds the beam on the map.",
          columns: [
            field("slot", "", { savedOnly: true }),
            field("beam", "Beam", { name: true }),
            field("twtaBefore", "From TWTA"),
            field("twtaAfter", "To TWTA"),
            rateField("requestedMbps", "Requested"),
            ...CARRIED,
          ],
          items: rewiredBeams(slot),
          most: 500,
          onPick: ({ index }) => find({ beam: index }),
          picked: ({ index }) => index === beam,
        },
  );
}

/** The list of the terminals that moved. Their table is absent if none did. */
export function movedTerminalList(moves, find) {
  return listCard("moved", "Terminals in another beam", ({ run, terminal }) =>
    moves
      ? {
          subject: "The whole design",
          caption: `A click on a row finds the terminal on the map.${sampleText(moves)}`,
          columns: [field("terminal", "Terminal", { name: true }), ...MOVE_COLUMNS],
          items: rowsOf(moves),
          most: 500,
          onPick: (move) => find(terminalChoice(run, { ...move, beam: move.beamAfter })),
          picked: (move) => move.terminal === terminal,
        }
      : { empty: "Every terminal keeps its beam." },
  );
}

/** The map of the terminals that moved, each with a line to its old beam and to its new one. */
export function moveColouring(moves) {
  const keys = [
    { name: "carries less", color: look(1).colour },
    { name: "carries more", color: look(0).colour },
    { name: "carries the same", color: GREY },
  ];
  const keyOf = ({ carriedBeforeMbps: before, carriedAfterMbps: after }) =>
    keys[after < before ? 0 : after > before ? 1 : 2];
  return {
    mode: "moved terminals",
    title: "Terminals that moved",
    caption: "A dotted line leads to a terminal's old beam, and a solid one to its new beam.",
    colours: () => ({ keys, keyOf }),
    terminalsOf: () => moves,
    tipOf: (move) => columnsTip(`Terminal ${move.terminal}`, MOVE_COLUMNS, move),
    links: [
      { key: "beamBefore", dash: [1, 2] },
      { key: "beamAfter", dash: "solid" },
    ],
  };
}
