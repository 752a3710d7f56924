import { assumedText, carriedText, differenceText, strong } from "../common/answer.js";
import { columnAt } from "../common/data.js";
import { link } from "../common/dom.js";
import { counted, fixed } from "../common/format.js";
import { distinct, greatestBy, grouped, sum } from "../common/lists.js";
import { limitOf } from "./limits.js";
import { isConventional, searchOf } from "./runs.js";
import {
  isShort,
  outageText,
  rankedTerminals,
  shareOf,
  terminalChoice,
  worstFirst,
} from "./traffic.js";

/** Totals that differ by less than this part count as the same. */
const SAME = 1e-6;

/** The mean traffic of these outlines, with their `name`. */
export function meanOf(outlines, key = "carriedMbps") {
  const mean = (figure) => sum(outlines.map((outline) => outline[figure])) / outlines.length;
  const { name } = outlines[0];
  return { name, outlines, requestedMbps: mean("requestedMbps"), carriedMbps: mean(key) };
}

/**
 * Each run's mean traffic, the greatest first. Where runs failed, only the slots that all have
 * count. If there is no such slot, the runs of the busiest one are compared.
 */
export function standings(outlines) {
  const count = distinct(outlines.map(({ name }) => name)).length;
  const slots = [...grouped(outlines, ({ slot }) => slot).values()];
  const whole = slots.filter((inSlot) => inSlot.length >= count).flat();
  const fair = whole.length > 0 ? whole : greatestBy(slots, ([first]) => first.requestedMbps);
  // Of runs that carry the same, the later one leads. It is usually the more flexible one.
  return [...grouped(fair, ({ name }) => name).values()]
    .map((alike) => meanOf(alike))
    .reverse()
    .sort((a, b) => b.carriedMbps - a.carriedMbps);
}

/** Such as "3.1 Gbit/s (8.1%) more than", or "the same as". */
export function comparedText(one, other) {
  return Math.abs(one.carriedMbps - other.carriedMbps) <= SAME * other.carriedMbps
    ? "the same as"
    : `${differenceText(one.carriedMbps, other.carriedMbps)} than`;
}

/** What the reader must know before trusting a difference between these outlines and others. */
export function caveats(outlines, others = []) {
  const faulty = outlines.filter((outline) => outline.faulty).length;
  const where = outlines.length > 1 ? ` in ${counted(faulty, "slot")}` : "";
  return [
    [...outlines, ...others].some(searchOf)
      ? " Each figure is from one search and has no interval, so a small lead may be chance."
      : "",
    faulty > 0 ? ` ⚠\u00a0Its plan has a warning${where}; see below.` : "",
  ];
}

/** The sentences on which run carries most. */
export function mostCarried(outlines) {
  const [best, ...others] = standings(outlines);
  const slots = best.outlines.length;
  const all = distinct(outlines.map(({ slot }) => slot)).length;
  const scope =
    slots > 1
      ? `On average over ${slots < all ? `the ${slots} slots in which no run failed` : counted(slots, "slot")}`
      : `In slot ${best.outlines[0].slot}`;
  const next = others.find((other) => !isConventional(other.outlines[0]));
  const rivals = [
    ...(isConventional(best.outlines[0])
      ? []
      : [
          `${comparedText(best, meanOf(best.outlines, "conventionalMbps"))} the conventional payload`,
        ]),
    ...(next ? [`${comparedText(best, next)} ${next.name}, the next best`] : []),
  ];
  return [
    `${scope}, `,
    strong(best.name),
    ` carries ${carriedText(best)}.`,
    rivals.length > 0 ? ` That is ${rivals.join(", and ")}.` : "",
    caveats(best.outlines),
  ];
}

/** The beam that is served worst in any of these outlines, with its `outline` and its index. */
export function worstBeamOf(outlines) {
  let worst = null;
  for (const outline of outlines.filter(({ traffic }) => traffic)) {
    const carried = columnAt(outline.traffic.carriedMbps);
    for (const [beam, requestedMbps] of columnAt(outline.traffic.requestedMbps).entries()) {
      const each = { outline, beam, requestedMbps, carriedMbps: carried[beam] };
      worst = !worst || worstFirst(each, worst) < 0 ? each : worst;
    }
  }
  return worst;
}

function terminalSentence(run, find) {
  const [worst] = rankedTerminals(run);
  if (worst?.carriedMbps === undefined) {
    return [];
  }
  const { terminal, beam, marginDb, outagePercent } = worst;
  const risk = [
    ...(marginDb === undefined ? [] : [`a margin of ${fixed(marginDb, 1)} dB`]),
    ...(outagePercent === undefined ? [] : [`a predicted outage of ${outageText(outagePercent)}%`]),
  ].join(" and ");
  return [
    isShort(worst) ? " Its worst terminal is " : " Its terminal most at risk is ",
    link(terminal, () => find({ run, ...terminalChoice(run, worst) })),
    ` in beam ${beam}`,
    isShort(worst) ? `, which carries ${carriedText(worst)}` : "",
    risk ? `, with ${risk}.` : ".",
  ];
}

/** The summary's parts other than `most`, for the runs with this name. */
export function serviceAnswer(outlines, runs, name, find) {
  const own = outlines.filter((outline) => outline.name === name);
  const overall = worstBeamOf(own);
  const worst = worstBeamOf(own.filter(({ run }) => run));
  const { beams, assumed } = runs[0];
  const fades =
    assumed && assumed.weather !== "clear"
      ? " Traffic lost to the weather is counted only by “beamplan simulate”."
      : "";
  const answer = { assumed: assumedText(runs[0]) + fades };
  if (!worst) {
    const unknown = `No slot with a result of ${name} is shown in full.`;
    return { ...answer, worst: unknown, limit: unknown };
  }
  const scope = own.every(({ traffic }) => traffic) ? "" : " of the slots whose beams are shown";
  if (!isShort(overall)) {
    const shown = own.filter(({ run }) => run);
    const { run } = greatestBy(shown, ({ requestedMbps }) => requestedMbps);
    const terminal = terminalSentence(run, find);
    return {
      ...answer,
      worst: [
        `Under ${name}, every beam${scope} carries all that it asks for.`,
        terminal.length > 0 ? [` The busiest slot is ${run.slot}.`, terminal] : [],
      ],
      limit: "Only the demand.",
    };
  }
  const { run } = worst.outline;
  const short = run.beams.filter(isShort).length;
  const beam = run.beams[worst.beam];
  return {
    ...answer,
    worst: [
      shareOf(overall) < shareOf(worst)
        ? `Under ${name}, beam ${beams[overall.beam].beam} in slot ${overall.outline.slot} carries ${carriedText(overall)}. Of the slots that are shown in full, the worst is beam `
        : `Under ${name}, the worst${scope} is beam `,
      link(beam.beam, () => find({ run, beam: worst.beam })),
      ` in slot ${run.slot}: it carries ${carriedText(worst)}.`,
      ` That slot has ${fixed(short, 0)} of ${counted(beams.length, "beam")} short of their demand.`,
      terminalSentence(run, find),
    ],
    limit: isShort(beam)
      ? `Beam ${beam.beam}: ${limitOf(run, beam)}.`
      : "That slot is not shown in full.",
  };
}
