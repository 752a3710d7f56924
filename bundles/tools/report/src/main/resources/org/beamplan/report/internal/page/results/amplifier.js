import { counted, fixed } from "../common/format.js";
import { grouped } from "../common/lists.js";
import { INK, legendAbove, look, ring, tip, valueAxis } from "../common/theme.js";
import { subjectOf } from "./runs.js";

function pointTip(twtas) {
  const { driveDb, profile, oboDb, cimDb, dcW } = twtas[0].point;
  const ids = twtas.slice(0, 8).map(({ twta }) => twta);
  return tip(
    `${counted(twtas.length, "TWTA")}: ${ids.join(", ")}${twtas.length > 8 ? ", …" : ""}`,
    [
      ["Drive", `${fixed(driveDb, 1)} dB, profile ${profile}`],
      ["Output back-off", `${fixed(oboDb, 2)} dB`],
      ["C/IM", `${fixed(cimDb, 2)} dB`],
      ["DC power", `${fixed(dcW, 1)} W`],
    ],
  );
}

function plot(key, axis, { run, beam }, { width, hidden }) {
  if (run.powerByBeam) {
    return null;
  }
  // An ideal amplifier has an infinite C/IM, which no axis can show.
  const at = (point) => [point.driveDb, Number.isFinite(point[key]) ? point[key] : null];
  const byDrive = [...run.amplifier].sort((a, b) => a.profile - b.profile || a.driveDb - b.driveDb);
  const profiles = grouped(byDrive, ({ profile }) => profile);
  const lookOf = (profile) => look([...profiles.keys()].indexOf(profile));
  const curves = [...profiles].map(([profile, points]) => ({
    name: `${profile}`,
    type: "line",
    data: points.map(at),
    symbol: "none",
    silent: true,
    itemStyle: { color: lookOf(profile).colour },
    lineStyle: { width: 1.5, type: lookOf(profile).dash },
  }));
  const shown = run.twtas.filter(({ point }) => !hidden.has(`${point.profile}`));
  const used = [...grouped(shown, ({ point }) => `${point.driveDb} ${point.profile}`).values()];
  used.sort((a, b) => b.length - a.length);
  const discs = {
    id: "points",
    type: "scatter",
    data: used.map((twtas) => [...at(twtas[0].point), twtas.length]),
    symbolSize: ([, , count]) =>
      Math.max(0.4, Math.sqrt(count / used[0].length)) * (used.length > 20 ? 11 : 17),
    z: 5,
    itemStyle: {
      color: ({ dataIndex }) => lookOf(used[dataIndex][0].point.profile).colour,
      borderColor: INK,
      borderWidth: 0.75,
      opacity: 0.9,
    },
  };
  const picked = shown.filter(({ twta }) => twta === run.beams[beam]?.twta);
  const names = curves.map(({ name }) => name);
  const { legend, top } = legendAbove(names, width - 60, { itemWidth: 22, left: 56 });
  return {
    subject: subjectOf(run),
    caption: "A larger disc stands for more TWTAs.",
    option: {
      legend,
      title: {
        text: "Profile",
        left: 6,
        top: 0,
        textStyle: { fontSize: 12, fontWeight: "normal" },
      },
      grid: { left: 54, right: 14, top, bottom: 44 },
      xAxis: valueAxis("Drive relative to saturation (dB)", 27, {
        min: ({ min }) => Math.floor(min) - 1,
        max: ({ max }) => Math.ceil(max) + 1,
        axisLabel: { showMinLabel: false, showMaxLabel: false },
      }),
      yAxis: valueAxis(axis, 36, { scale: true }),
      tooltip: { formatter: ({ dataIndex }) => pointTip(used[dataIndex]) },
      series: [
        ...curves,
        discs,
        ring(
          picked.map(({ point }) => at(point)),
          22,
        ),
      ],
    },
  };
}

/** The operating points on each of the amplifier's curves. */
export const amplifierViews = [
  ["back-off", "Amplifier: back-off", "oboDb", "Output back-off (dB)"],
  ["linearity", "Amplifier: linearity", "cimDb", "C/IM (dB)"],
  ["dc-power", "Amplifier: DC power", "dcW", "DC power of a TWTA (W)"],
].map(([id, title, key, axis]) => ({
  id,
  title,
  span: 4,
  height: 300,
  plot: (state, frame) => plot(key, axis, state, frame),
}));
