import { card, element, warning } from "./dom.js";
import { fixed, listed, significant } from "./format.js";

/** The summary at the top of a page. Each of its four parts is a text, or a list of texts and nodes. */
export function answerCard({ assumed, most, worst, limit }) {
  const rows = [
    ["assumed", "Assumed", assumed],
    ["most", "Carries most", most],
    ["worst", "Served worst", worst],
    ["limit", "What limits them", limit],
  ].flatMap(([id, title, content]) => [
    element("dt", {}, title),
    element("dd", { id: `answer-${id}` }, ...[content].flat(Infinity)),
  ]);
  return card("answer", "In short", [], element("dl", {}, ...rows));
}

export function strong(text) {
  return element("strong", {}, text);
}

/** The assumptions of saved results in words. `faults` are the texts of failures that last for a time. */
export function assumedText({ assumed, provenance }, faults = []) {
  if (!assumed) {
    return "These results are from a release that did not save its safeguards, weather and failures.";
  }
  const { safeguards, weather, failed, demandScale } = assumed;
  const propagation =
    provenance.plugins.find(({ kind }) => kind === "propagation")?.id ?? "clear-sky";
  const sky = [
    ...(weather === "clear" ? [] : [`weather model is “${weather}”`]),
    ...(propagation === "clear-sky" ? [] : [`links always bear the losses of “${propagation}”`]),
  ];
  const out = [...failed.map((part) => `${part} throughout`), ...faults];
  return [
    safeguards
      ? "The safeguards are on."
      : "The safeguards are off, so a plan may take capacity or margin from some users.",
    sky.length > 0 ? `The ${sky.join(", and the ")}.` : "The sky is clear.",
    out.length > 0 ? `Out of service: ${listed(out, 6)}.` : "Nothing fails.",
    ...(demandScale === 1
      ? []
      : [`The demand is ${significant(demandScale)} times that of its file.`]),
  ].join(" ");
}

/** Traffic to four digits, in the unit that suits it. */
export function trafficText(mbps) {
  return Math.abs(mbps) >= 1000
    ? `${significant(mbps / 1000, 4)} Gbit/s`
    : `${significant(mbps, 4)} Mbit/s`;
}

/** A part of a whole in percent. Only all of it reads as 100%, and only none of it as 0%. */
export function shareText(share) {
  const percent = 100 * share;
  if (percent > 0 && percent < 0.1) {
    return `${significant(percent, 1)}%`;
  }
  return `${fixed(percent < 99.995 ? Math.min(percent, 99.9) : percent, 1)}%`;
}

/** Such as "41.2 Gbit/s of the 45 Gbit/s requested (91.6%)". */
export function carriedText({ carriedMbps, requestedMbps }) {
  return requestedMbps > 0
    ? `${trafficText(carriedMbps)} of the ${trafficText(requestedMbps)} requested (${shareText(carriedMbps / requestedMbps)})`
    : "nothing, since nothing is requested";
}

/** Such as "3.1 Gbit/s (8.1%) more". */
export function differenceText(mbps, baseMbps) {
  const size = Math.abs(mbps - baseMbps);
  const percent = baseMbps > 0 ? ` (${significant((100 * size) / baseMbps, 3)}%)` : "";
  return `${trafficText(size)}${percent} ${mbps > baseMbps ? "more" : "less"}`;
}

/** A card of warnings, which are texts or nodes. It is absent if there are none. */
export function warningsCard(warnings) {
  const nodes = warnings.map((each) => (typeof each === "string" ? warning(each) : each));
  return nodes.length > 0 ? [card("warnings", "Warnings", [], ...nodes)] : [];
}

export function stoppedTexts({ stoppedEarly }) {
  return stoppedEarly ? [`Stopped early: ${stoppedEarly}`] : [];
}
