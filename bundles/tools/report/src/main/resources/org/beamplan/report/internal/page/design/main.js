import { carriedText, stoppedTexts, strong } from "../common/answer.js";
import { pageData } from "../common/data.js";
import { capitalised, counted } from "../common/format.js";
import { caveats, comparedText, meanOf } from "../results/answer.js";
import { showResults } from "../results/page.js";
import { optimizerOf } from "../results/runs.js";
import { moveColouring, movedTerminalList, rewiredBeamList } from "./moves.js";
import { twtaLoadView } from "./twta-load.js";
import { wiringColouring } from "./wiring.js";

// The results, like the outlines, are those before and then after the design for each slot.
const { results, outlines, design, leftOut } = pageData();
const rewires = design.changes.includes("wiring");
const reassigns = design.changes.includes("terminals");
const [oldName, newName] = ["old", "new"].map((age) => `${age} ${reassigns ? "design" : "wiring"}`);
for (const [index, outline] of outlines.entries()) {
  const reference = index % 2 === 0;
  Object.assign(outline, { reference, label: reference ? oldName : newName });
}
for (const result of results) {
  result.provenance = design.provenance;
}
const [before, after] = results;
const rewired = after.beams.filter(({ twta }, index) => twta !== before.beams[index].twta).length;
const moves = [
  ...(rewired > 0 ? [`${counted(rewired, "beam")} on another TWTA`] : []),
  ...(design.moves ? [`${counted(design.moves.count, "terminal")} in another beam`] : []),
];

/** The table's rows for one slot: the old run, then the new one measured against it. */
function entriesOf({ runs }) {
  return runs.map((run) => ({
    run,
    names: [
      run.chosen ? run.slot : `${run.slot} (not chosen)`,
      run.name,
      optimizerOf(run),
      run.objective,
    ],
    kpis: run.kpis,
    base: run.reference ? null : runs[0].kpis,
  }));
}

/** What the design gains in the slots that it was made for, and in the others. */
function gainSentences(named) {
  const sides = (chosen) =>
    [false, true].map((old) =>
      named.filter((each) => each.chosen === chosen && each.reference === old),
    );
  const sentences = [true, false]
    .filter((chosen) => sides(chosen)[0].length > 0)
    .map((chosen) => {
      const [now, old] = sides(chosen).map((side) => meanOf(side));
      const count = now.outlines.length;
      const kind = chosen ? "chosen slot" : "other slot";
      const scope =
        count > 1
          ? `On average over the ${counted(count, kind)}`
          : `In the ${kind}, ${now.outlines[0].slot}`;
      const gain = design.changed ? `, which is ${comparedText(now, old)} the ${oldName}` : "";
      return ` ${scope}, it carries ${carriedText(now)}${gain}.`;
    });
  return [
    design.changed
      ? ["The ", strong(newName), ` of payload ${after.payload} has ${moves.join(" and ")}.`]
      : ["The ", strong(oldName), " is kept, since no better one was found."],
    sentences,
    caveats(
      named.filter(({ reference }) => !reference),
      named,
    ),
  ];
}

const unchosen = outlines.some(({ chosen }) => !chosen)
  ? ` The ${newName} was not made for a slot that is marked “not chosen”; a loss there means that it suits only the others.`
  : "";

showResults({
  title: [
    "Beamplan design",
    `designer ${design.designer}`,
    ...(design.changed ? moves : [`the ${oldName} is kept`]),
  ],
  warnings: [...leftOut, ...design.warnings, ...stoppedTexts(design)],
  leader: newName,
  most: gainSentences,
  comparison: {
    entriesOf,
    heading: capitalised(reassigns ? "design" : "wiring"),
    note: `Payload ${after.payload}. Percentages are changes from the ${oldName}${reassigns ? "" : ", searched with the same budget"}.${unchosen}`,
  },
  lists: (find) => [
    ...(rewires ? [rewiredBeamList(find)] : []),
    ...(reassigns ? [movedTerminalList(design.moves, find)] : []),
  ],
  views: [twtaLoadView],
  colourings: [
    ...(design.moves ? [moveColouring(design.moves)] : []),
    ...(rewires ? [wiringColouring] : []),
  ],
});
