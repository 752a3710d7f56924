import { GREY, look } from "../common/theme.js";
import { beamTip, satisfactionOf } from "./beam.js";
import { gatewaysOf } from "./runs.js";

// ColorBrewer's RdBu, a diverging scheme for colour-blind readers.
const RATIOS = [
  { below: 0.1, name: "< 0.1", color: "#67001f" },
  { below: 0.5, name: "0.1–0.5", color: "#b2182b" },
  { below: 0.75, name: "0.5–0.75", color: "#ef8a62" },
  { below: 0.9, name: "0.75–0.9", color: "#fddbc7" },
  { below: 1.1, name: "0.9–1.1", color: "#f7f7f7" },
  { below: 1.5, name: "1.1–1.5", color: "#d1e5f0" },
  { below: 2, name: "1.5–2", color: "#67a9cf" },
  { below: Infinity, name: "≥ 2", color: "#2166ac" },
];
const NO_DEMAND = { name: "no demand", color: GREY };
const NO_GATEWAY = { name: "none", color: GREY };

function byRatio(beams, ratioOf) {
  const keyOf = (beam) =>
    beam.requestedMbps > 0
      ? (RATIOS.find(({ below }) => ratioOf(beam) < below) ?? RATIOS.at(-1))
      : NO_DEMAND;
  const idle = beams.some((beam) => keyOf(beam) === NO_DEMAND);
  return { keys: idle ? [...RATIOS, NO_DEMAND] : RATIOS, keyOf };
}

function shareOfConventional({ offeredMbps, conventionalMbps }) {
  return offeredMbps === conventionalMbps ? 1 : offeredMbps / conventionalMbps;
}

function byGateway(beams) {
  const gateways = gatewaysOf(beams);
  const keys = gateways.map((name, index) => ({ name, color: look(index).colour }));
  const keyOf = ({ gateway }) => keys[gateways.indexOf(gateway)] ?? NO_GATEWAY;
  return { keys: beams.every(({ gateway }) => gateway) ? keys : [...keys, NO_GATEWAY], keyOf };
}

/**
 * The ways to colour these beams on the map.
 */
export function colouringsOf(beams) {
  const gateways = {
    mode: "gateway",
    title: "Gateways",
    caption: "The gateway that feeds each beam.",
    colours: byGateway,
  };
  return [
    {
      mode: "satisfaction",
      title: "Satisfaction by beam",
      caption: "Offered / requested: red beams lack capacity, blue ones have too much.",
      colours: (each) => byRatio(each, satisfactionOf),
    },
    {
      mode: "change",
      title: "Change from the conventional plan",
      caption: "Offered / conventional: red beams lose capacity, blue ones gain.",
      colours: (each) => byRatio(each, shareOfConventional),
    },
    ...(gatewaysOf(beams).length > 0 ? [gateways] : []),
  ].map((colouring) => ({ ...colouring, tipOf: beamTip }));
}
