import { columnAt } from "../common/data.js";
import { shortened } from "../common/format.js";
import { distinct, grouped } from "../common/lists.js";
import { AREA, timeChart } from "../common/time-chart.js";
import { worstBeamOf } from "./answer.js";
import { CONVENTIONAL_LOOK, isConventional, peersOf } from "./runs.js";

/** The number of chunks in which two holdings differ. Each is a hexadecimal set of bits. */
function chunksChanged(before, after) {
  return (BigInt(`0x${before}`) ^ BigInt(`0x${after}`)).toString(2).replaceAll("0", "").length;
}

/** How to read the figures of the whole system from an outline and that of the slot before. */
const SYSTEM = {
  requested: (outline) => outline.requestedMbps,
  carried: (outline) => outline.carriedMbps,
  conventional: (outline) => outline.conventionalMbps,
  changes: (outline) => outline.search?.changes,
  changed: "chunks and operating points",
};

/** The same for one beam. */
function beamFigures(beam) {
  const cell = (outline, key) => outline?.traffic && columnAt(outline.traffic[key])[beam];
  return {
    requested: (outline) => cell(outline, "requestedMbps"),
    carried: (outline) => cell(outline, "carriedMbps"),
    changes: (outline, before) =>
      outline.traffic && before?.traffic
        ? chunksChanged(cell(before, "chunks"), cell(outline, "chunks"))
        : undefined,
    changed: "chunks or hops",
  };
}

function chart({ outlines, failures }, figures, state, frame) {
  const slots = distinct(outlines.map(({ slot }) => slot));
  const bySlot = grouped(outlines, ({ slot }) => slot);
  const conventional = outlines.find(isConventional);
  const runs = [...(conventional ? [conventional] : []), ...peersOf(state)];
  const line = ({ name, look }, figure, title = name) => {
    const own = slots.map((slot) => bySlot.get(slot).find((outline) => outline.name === name));
    return { name: title, look, values: own.map((each, i) => each && figure(each, own[i - 1])) };
  };
  const traffic = [
    { ...line(state.run, figures.requested, "requested"), look: AREA },
    ...(figures.conventional && !conventional && !state.run.label
      ? [{ ...line(state.run, figures.conventional, "conventional"), look: CONVENTIONAL_LOOK }]
      : []),
    ...runs.map((run) => line(run, figures.carried)),
  ];
  const changes = runs
    .filter((run) => !isConventional(run))
    .map((run) => line(run, figures.changes))
    .filter(({ values }) => values.some(Number.isFinite));
  const panels = [
    { title: "Traffic", unit: "Mbit/s", lines: traffic },
    { title: "Changes", unit: figures.changed, lines: changes },
  ].filter(({ lines }) => lines.length > 0);
  const time = {
    title: "Slot",
    ends: [-0.5, slots.length - 0.5],
    leastStep: 1,
    label: (place) => shortened(slots[place] ?? "", 16),
    places: [...slots.keys()],
    nameOf: (index) => `Slot ${slots[index]}`,
  };
  const failed = failures
    .filter(({ slot }) => slots.includes(slot))
    .map(({ slot, payload }) => ({ name: `the run of ${payload}`, place: slots.indexOf(slot) }))
    .map(({ name, place }) => ({ name, from: place - 0.5, to: place + 0.5 }));
  const changeAt = ([place]) => {
    const shown = (bySlot.get(slots[Math.round(place)]) ?? []).filter(({ run }) => run);
    const { run } = shown.find(({ name }) => name === state.run.name) ?? shown[0] ?? {};
    return run && { run };
  };
  return { ...timeChart(time, panels, failed, frame), changeAt };
}

/** The views of all slots in their order: one of the whole system, and one of a beam. */
export function overTimeViews(outlines, failures) {
  const view = { span: 12, scalable: true };
  const caption = "The area is the requested traffic, and the lines are what is carried.";
  const plotBeam = (state, frame) => {
    const worst = () => worstBeamOf(outlines.filter(({ name }) => name === state.run.name)).beam;
    const beam = state.beam < 0 ? worst() : state.beam;
    const which =
      state.beam < 0 ? ` This is the worst beam of ${state.run.name}; choose another above.` : "";
    return {
      ...chart({ outlines, failures }, beamFigures(beam), state, frame),
      subject: `Beam ${state.run.beams[beam].beam}, all slots`,
      caption: caption + which,
    };
  };
  const plotSystem = (state, frame) => ({
    ...chart({ outlines, failures }, SYSTEM, state, frame),
    subject: "All beams, all slots",
    caption: `${caption} A click chooses a slot.`,
  });
  return [
    { ...view, id: "over-time", title: "Traffic over time", plot: plotSystem },
    { ...view, id: "beam-over-time", title: "One beam over time", plot: plotBeam },
  ];
}
