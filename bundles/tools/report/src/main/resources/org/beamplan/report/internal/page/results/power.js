import { shortened } from "../common/format.js";
import { INK, labelAxis, ring, slider, valueAxis } from "../common/theme.js";
import { beamTip, chunksFact } from "./beam.js";
import { spaced } from "./capacity.js";
import { subjectOf } from "./runs.js";

const MOST_WITHOUT_SLIDER = 60;

function plot({ run, beam }, { width, range, follow }) {
  if (!run.powerByBeam) {
    return null;
  }
  const { beams, look } = run;
  const levels = beams.map(({ chunks, powerDb }) => (chunks.length > 0 ? powerDb : null));
  const lit = [...levels.entries()].filter(([, level]) => level !== null);
  const labels = beams.map((each) => shortened(each.beam, 14));
  const many = beams.length > MOST_WITHOUT_SLIDER;
  const formatter = ([{ axisValue }]) =>
    beamTip(beams[axisValue], [chunksFact(run, beams[axisValue])]);
  return {
    subject: subjectOf(run),
    caption: "0 dB is the beam's power in the conventional plan. A beam without a dot is off.",
    beamAt: ([column]) => (column < beams.length ? column : -1),
    option: {
      grid: { left: 66, right: 24, top: 14, bottom: many ? 66 : 44 },
      xAxis: labelAxis("Beam", 27, labels, spaced(labels, width)),
      yAxis: valueAxis("Power (dB)", 48, { minInterval: 1 }),
      dataZoom: many ? [slider(beams.length, beams.length, range, follow ? beam : -1)] : [],
      tooltip: { trigger: "axis", axisPointer: { type: "shadow" }, formatter },
      series: [
        {
          id: "levels",
          type: "bar",
          data: levels,
          barMaxWidth: 24,
          itemStyle: { color: look.colour },
        },
        { type: "scatter", data: lit, symbolSize: many ? 3 : 6, z: 5, itemStyle: { color: INK } },
        ring(lit.filter(([index]) => index === beam)),
      ],
    },
  };
}

/** For a payload that gives each beam its own power, in place of the amplifier's views. */
export const powerView = { id: "power", title: "Power by beam", span: 12, height: 300, plot };
