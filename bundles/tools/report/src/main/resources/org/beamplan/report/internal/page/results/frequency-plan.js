import { capitalised, counted, shortened, significant, spans } from "../common/format.js";
import { grouped, naturalOrder, sum } from "../common/lists.js";
import { GREY, labelAxis, legendAbove, look, slider } from "../common/theme.js";
import { beamTip, chunksFact, frequencyText, hasFrequencies } from "./beam.js";
import { gatewaysOf, polarisationsOf, subjectOf } from "./runs.js";

const MOST_COLUMNS = 60;

/** White stripes, for the beams of the second polarisation. */
const STRIPES = { color: "#fffa", dashArrayX: [1, 0], dashArrayY: [2, 4], rotation: Math.PI / 4 };

/**
 * A layout has the `columns`, each {label, beams}, and their `noun`. `colourOf(beam, place)` colours
 * a beam that has this place in its column. The `keys` and the `caption` explain the colours.
 */
function byTwta({ beams }) {
  const columns = [...grouped(beams.keys(), (beam) => beams[beam].twta)]
    .map(([label, members]) => ({ label, beams: members }))
    .sort((a, b) => naturalOrder(a.label, b.label));
  const colourOf = (_, place) => look(place).colour;
  const caption = "Colours tell the beams of one TWTA apart.";
  return { noun: "TWTA", columns, colourOf, keys: [], caption };
}

function byBeam({ beams }) {
  const columns = beams.map(({ beam }, index) => ({ label: beam, beams: [index] }));
  const caption = "This payload lets any beam hold any chunk.";
  return { noun: "beam", columns, colourOf: () => look(0).colour, keys: [], caption };
}

function byGateway(run) {
  const gateways = gatewaysOf(run.beams);
  const placeOf = (column) => gateways.indexOf(run.beams[column.beams[0]].gateway);
  const columns = byBeam(run).columns.sort((a, b) => placeOf(a) - placeOf(b));
  const colourOf = ({ gateway }) => (gateway ? look(gateways.indexOf(gateway)).colour : GREY);
  const keys = gateways.map((gateway) => {
    const members = run.beams.filter((beam) => beam.gateway === gateway);
    const held = counted(sum(members.map(({ chunks }) => chunks.length)), run.resources.name);
    return { name: `${gateway}: ${held}`, itemStyle: { color: colourOf({ gateway }) } };
  });
  return { noun: "beam", columns, colourOf, keys, caption: "Colours are the gateways." };
}

/** [column, first chunk, last chunk, beam, the beam's place in its column], all as indexes. */
function blocksOf(run, columns) {
  return columns.flatMap(({ beams }, column) =>
    beams.flatMap((beam, place) =>
      spans(run.beams[beam].chunks).map((span) => [column, ...span, beam, place]),
    ),
  );
}

function blockSeries(id, blocks, styleOf) {
  const renderItem = ({ dataIndex }, api) => {
    const [column, first, last] = blocks[dataIndex];
    const [x, y] = api.coord([column, last]);
    const [band, unit] = api.size([1, 1]);
    const width = Math.min(0.86 * band, 160);
    const shape = { x: x - width / 2, y: y - unit / 2, width, height: unit * (last - first + 1) };
    return { type: "rect", shape, style: styleOf(blocks[dataIndex], shape) };
  };
  return { id, type: "custom", data: blocks, encode: { x: 0, y: [1, 2] }, renderItem };
}

function filledSeries(run, layout, blocks) {
  const [, striped] = polarisationsOf(run.beams);
  return blockSeries("blocks", blocks, ([, , , owner, place], { width, height }) => {
    const beam = run.beams[owner];
    const labelled = layout.noun === "TWTA" && width >= 60 && height >= 16;
    return {
      fill: layout.colourOf(beam, place),
      stroke: "#fff",
      lineWidth: run.resources.count > 64 ? 0 : 0.75,
      ...(striped && beam.polarisation === striped && { decal: STRIPES }),
      text: labelled ? shortened(beam.beam, Math.floor(width / 9)) : "",
      textPosition: "inside",
      textFill: "#000",
      textStroke: "#fff",
      textStrokeWidth: 3,
    };
  });
}

function plot({ run, beam }, { width, mode, range, follow }) {
  const { name, count } = run.resources;
  const layout = mode === 1 ? byGateway(run) : run.powerByBeam ? byBeam(run) : byTwta(run);
  const { columns, noun } = layout;
  const blocks = blocksOf(run, columns);
  const picked = blockSeries(
    "picked",
    blocks.filter((block) => block[3] === beam),
    () => ({ fill: "none", stroke: "#000", lineWidth: 2.5 }),
  );
  const polarisations = polarisationsOf(run.beams).map((polarisation, index) => ({
    name: polarisation,
    itemStyle: { color: "#566270", ...(index > 0 && { decal: STRIPES }) },
  }));
  const keys = [...layout.keys, ...polarisations].map((key) => ({ ...key, type: "bar" }));
  const { legend, top } = legendAbove(
    keys.map((key) => key.name),
    width,
    { selectedMode: false, itemWidth: 20 },
  );

  const tuned = hasFrequencies(run);
  const wide = tuned ? ` Each is ${significant(run.chunkMHz)} MHz wide.` : "";
  const many = columns.length > MOST_COLUMNS;
  const labels = columns.map(({ label }) => shortened(label, 12));
  const longest = 7 * Math.max(...labels.map((label) => label.length));
  const upright = Math.min(columns.length, MOST_COLUMNS) * (longest + 6) > width - 80;
  const gap = upright ? longest + 16 : 27;
  const focus = follow ? columns.findIndex(({ beams }) => beams.includes(beam)) : -1;
  const formatter = ({ value: [, , , owner] }) =>
    beamTip(run.beams[owner], [
      ...(run.powerByBeam ? [] : [["TWTA", run.beams[owner].twta]]),
      chunksFact(run, run.beams[owner]),
    ]);
  const part = many ? ` The slider moves through all ${counted(columns.length, noun)}.` : "";
  // A range that the user chose under another payload may lie beyond these columns.
  const kept = range?.[1] < columns.length ? range : null;
  return {
    title: name === "chunk" ? null : `Plan of ${name}s`,
    subject: subjectOf(run),
    caption: `${layout.caption} A white ${name} is unused.${wide}${part}`,
    beamOf: ({ value }) => value[3],
    option: {
      legend,
      grid: { left: 56, right: 24, top: keys.length > 0 ? top : 8, bottom: gap + (many ? 40 : 18) },
      xAxis: labelAxis(capitalised(noun), gap, labels, { rotate: upright ? 90 : 0, fontSize: 11 }),
      yAxis: labelAxis(
        tuned ? "Chunk and its centre (MHz)" : `${capitalised(name)} number`,
        36,
        Array.from({ length: count }, (_, unit) =>
          tuned ? `${unit}: ${frequencyText(run, unit)}` : `${unit}`,
        ),
      ),
      dataZoom: many
        ? [{ ...slider(columns.length, MOST_COLUMNS, kept, focus), filterMode: "filter" }]
        : [],
      tooltip: { formatter },
      series: [filledSeries(run, layout, blocks), { ...picked, silent: true, z: 10 }, ...keys],
    },
  };
}

/** The chunks that each beam holds. */
export function frequencyPlanView(beams) {
  const modes = { label: "Group", texts: ["as wired", "by gateway"] };
  return {
    id: "frequency-plan",
    title: "Frequency plan",
    span: 12,
    height: 380,
    modes: gatewaysOf(beams).length > 0 ? modes : null,
    plot,
  };
}
