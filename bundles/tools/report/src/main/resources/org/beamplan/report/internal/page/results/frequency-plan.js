import { capitalised, counted, rangesText, shortened, spans } from "../common/format.js";
import { grouped } from "../common/lists.js";
import { labelAxis, look, slider } from "../common/theme.js";
import { beamTip, chunksByBeam } from "./beam.js";
import { subjectOf } from "./runs.js";

const MOST_TWTAS = 60;
const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;

/** [TWTA, first chunk, last chunk, beam, the beam's place on its TWTA], all as indexes. */
function blocksOf(run, twtas) {
  const chunks = chunksByBeam(run);
  const beamsOf = grouped(run.beams.keys(), (beam) => run.beams[beam].twta);
  return twtas.flatMap((twta, column) =>
    (beamsOf.get(twta) ?? []).flatMap((beam, place) =>
      spans(chunks.get(run.beams[beam].beam)).map((span) => [column, ...span, beam, place]),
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

function plot({ run, beam }, { width, range, follow }) {
  const { name, count } = run.resources;
  const twtas = run.twtas.map(({ twta }) => twta).sort(naturalOrder);
  const blocks = blocksOf(run, twtas);
  const filled = blockSeries("blocks", blocks, ([, , , owner, place], shape) => ({
    fill: look(place).colour,
    stroke: "#fff",
    lineWidth: count > 64 ? 0 : 0.75,
    ...(shape.width >= 60 &&
      shape.height >= 16 && {
        text: shortened(run.beams[owner].beam, Math.floor(shape.width / 9)),
        textPosition: "inside",
        textFill: place % 7 === 0 ? "#fff" : "#000",
      }),
  }));
  const outline = { fill: "none", stroke: "#000", lineWidth: 2.5 };
  const picked = blockSeries(
    "picked",
    blocks.filter((block) => block[3] === beam),
    () => outline,
  );

  const many = twtas.length > MOST_TWTAS;
  const labels = twtas.map((twta) => shortened(twta, 12));
  const longest = 7 * Math.max(...labels.map((label) => label.length));
  const upright = Math.min(twtas.length, MOST_TWTAS) * (longest + 6) > width - 80;
  const gap = upright ? longest + 16 : 27;
  const focus = follow ? twtas.indexOf(run.beams[beam]?.twta) : -1;
  const formatter = ({ value: [column, , , owner] }) =>
    beamTip(run.beams[owner], [
      ["TWTA", twtas[column]],
      [`${capitalised(name)}s`, rangesText(chunksByBeam(run).get(run.beams[owner].beam))],
    ]);
  const part = many ? ` The slider moves through all ${counted(twtas.length, "TWTA")}.` : "";
  return {
    title: name === "chunk" ? null : `Plan of ${name}s`,
    subject: subjectOf(run),
    caption: `Colours tell the beams of one TWTA apart; a white ${name} is unused.${part}`,
    beamOf: ({ value }) => value[3],
    option: {
      grid: { left: 56, right: 24, top: 8, bottom: gap + (many ? 40 : 18) },
      xAxis: labelAxis("TWTA", gap, labels, { rotate: upright ? 90 : 0, fontSize: 11 }),
      yAxis: labelAxis(
        `${capitalised(name)} number`,
        36,
        Array.from({ length: count }, (_, unit) => `${unit}`),
      ),
      dataZoom: many
        ? [{ ...slider(twtas.length, MOST_TWTAS, range, focus), filterMode: "filter" }]
        : [],
      tooltip: { formatter },
      series: [filled, { ...picked, silent: true, z: 10 }],
    },
  };
}

export const frequencyPlanView = {
  id: "frequency-plan",
  title: "Frequency plan",
  span: 12,
  height: 380,
  plot,
};
