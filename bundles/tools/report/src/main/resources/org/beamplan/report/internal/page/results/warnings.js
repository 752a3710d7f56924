import { warningsCard } from "../common/answer.js";
import { element, link, warning } from "../common/dom.js";
import { counted, listed } from "../common/format.js";
import { distinct, greatestBy, grouped, sum } from "../common/lists.js";
import { faultWarning, SERVICE_FAULTS } from "../common/service.js";
import { field, table } from "../common/table.js";
import { mbpsText } from "./beam.js";
import { isConventional } from "./runs.js";

const MOST_OPEN_ROWS = 4;
const MOST_ROWS = 500;

function nameOf(run) {
  return `${run.slot}, ${run.name}`;
}

/** Names some of all runs, such as "power in 2 slots, full in slot 19:00". */
function whichRuns(runs, all) {
  if (all.every(({ name }) => name === all[0].name)) {
    const slots = runs.map(({ slot }) => slot);
    return runs.length === all.length ? "every slot" : listed(slots, 8);
  }
  if (all.every(({ slot }) => slot === all[0].slot)) {
    const names = runs.map(({ name }) => name);
    return listed(names, 8);
  }
  const parts = [...grouped(runs, ({ name }) => name)].map(([name, alike]) =>
    alike.length > 1 ? `${name} in ${alike.length} slots` : `${name} in slot ${alike[0].slot}`,
  );
  return listed(parts, 6);
}

function beamLink(run, beam, onPick) {
  return link(beam.beam, () => onPick(run, run.beams.indexOf(beam)));
}

function folded(summary, content) {
  return element("details", {}, element("summary", {}, summary), content);
}

function isReference(run) {
  return isConventional(run) || Boolean(run.reference);
}

/** A plan that users would fly comes before one that is there to be compared with. */
function worstOf(runs, measure) {
  const flexible = runs.filter((run) => !isReference(run));
  return greatestBy(flexible.length > 0 ? flexible : runs, measure);
}

/** Each beam that misses its floor, in the plan where it lacks the most. */
function shortfallBody(runs, onPick) {
  const lackOf = ({ shortfall }) => shortfall.floorMbps - shortfall.offeredMbps;
  const totalOf = (run) => sum(run.beams.filter(({ shortfall }) => shortfall).map(lackOf));
  const worst = worstOf(runs, totalOf);
  const cases = runs
    .filter((run) => isReference(run) === isReference(worst))
    .flatMap((run) =>
      run.beams.filter(({ shortfall }) => shortfall).map((beam) => ({ run, beam })),
    );
  const rows = [...grouped(cases, ({ beam }) => beam.beam).values()]
    .map((all) => ({ ...greatestBy(all, ({ beam }) => lackOf(beam)), plans: all.length }))
    .sort((a, b) => lackOf(b.beam) - lackOf(a.beam));
  const several = distinct(cases.map(({ run }) => run)).length > 1;
  const capacity = (key, title) => ({
    title,
    number: true,
    value: ({ beam }) => beam.shortfall[key],
    text: mbpsText,
  });
  const columns = [
    {
      title: "Beam",
      name: true,
      value: ({ beam }) => beam.beam,
      cell: ({ run, beam }) => beamLink(run, beam, onPick),
    },
    ...(several
      ? [
          field("plans", "Plans", { number: true }),
          { title: "Worst plan", className: "word", value: ({ run }) => nameOf(run) },
        ]
      : []),
    capacity("floorMbps", "Floor"),
    capacity("offeredMbps", "Offered"),
    { title: "What limits it", className: "prose", value: ({ beam }) => beam.shortfall.cause },
  ];
  const tableOf = (some) => table("shortfall", columns, some).node;
  const rest = rows.slice(MOST_OPEN_ROWS);
  const cut = rest.length > MOST_ROWS ? `, of which the first ${MOST_ROWS} are listed` : "";
  return {
    worst,
    finding: `${counted(worst.shortfalls.length, "beam")}, short by ${mbpsText(totalOf(worst))} in all.`,
    details: [
      tableOf(rows.slice(0, MOST_OPEN_ROWS)),
      rest.length > 0
        ? folded(counted(rest.length, "more beam") + cut, tableOf(rest.slice(0, MOST_ROWS)))
        : null,
    ],
  };
}

/** The warning of the plan in which the fault is greatest. */
function textBody(runs, { kind, kpi }) {
  const worst = worstOf(runs, (run) => run.kpis[kpi] ?? 0);
  return { worst, finding: `${worst.faultTexts[kind]}.`, details: [] };
}

function serviceWarning(fault, all, onPick) {
  const runs = all.filter(({ faults }) => faults.includes(fault));
  if (runs.length === 0) {
    return null;
  }
  const { worst, finding, details } =
    fault.kind === "shortfall" ? shortfallBody(runs, onPick) : textBody(runs, fault);
  const where = link(nameOf(worst), () => onPick(worst, -1));
  const worstOfAll =
    runs.length > 1 && runs.every((run) => isReference(run) === isReference(worst));
  const lead = [worstOfAll ? "Worst in " : "In ", where, ": "];
  const extent = all.length > 1 ? ` in ${runs.length} of ${counted(all.length, "plan")}` : "";
  return faultWarning(fault, `${fault.title}${extent}${runs.length > 1 ? ":" : "."}`, [
    runs.length > 1 ? `${whichRuns(runs, all)}. ` : null,
    element("span", { className: "note" }, fault.meaning),
    element("p", {}, ...lead, finding),
    ...details,
  ]);
}

/** Each other warning once, with the runs that it concerns. Its numbers may differ among them. */
function otherWarnings(runs) {
  const all = runs.flatMap((run) => {
    const stopped = run.search?.stoppedEarly;
    const texts = [...run.warnings, ...(stopped ? [`Stopped early: ${stopped}`] : [])];
    return texts.map((text) => ({ run, text }));
  });
  const matters = grouped(all, ({ text }) => text.replace(/\b\d[\d.,]*/g, "#"));
  return [...matters.values()].map((cases) => {
    const concerned = distinct(cases.map(({ run }) => run));
    const busiest = greatestBy(concerned, ({ kpis }) => kpis.requestedMbps);
    const texts = distinct(cases.filter(({ run }) => run === busiest).map(({ text }) => text));
    const alike = cases.every(({ text }) => texts.includes(text));
    const which = concerned.length === runs.length ? "" : `${whichRuns(concerned, runs)}: `;
    const others = alike ? "" : ` (likewise in ${counted(concerned.length - 1, "other plan")})`;
    return warning(which + texts.join("\n") + others);
  });
}

/**
 * The card of the runs' warnings and these further texts, if there are any. A click on a name calls
 * `onPick(run, beam)`.
 */
export function warningCards(runs, texts, onPick) {
  const nodes = [
    ...SERVICE_FAULTS.map((fault) => serviceWarning(fault, runs, onPick)),
    ...texts,
    ...otherWarnings(runs),
  ].filter((node) => node !== null);
  return warningsCard(nodes);
}
