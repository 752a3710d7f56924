import { element } from "./dom.js";
import { INK, MUTED } from "./theme.js";

const SVG = "http://www.w3.org/2000/svg";

function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** Numbers stay exact. Text that a spreadsheet would run as a formula gets an apostrophe. */
function csvCell(value) {
  if (typeof value !== "string") {
    return `${value ?? ""}`;
  }
  const text = /^(\s*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The byte order mark tells Excel that the file is UTF-8. */
export function saveCsv(name, header, rows) {
  const lines = [header, ...rows].map((row) => `${row.map(csvCell).join(",")}\r\n`);
  download(`${name}.csv`, "text/csv", `\ufeff${lines.join("")}`);
}

function svgElement(tag, attributes, ...children) {
  const node = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

/** Saves a drawn chart under a title. ECharts' own export would not escape its labels. */
export function saveSvg(name, drawn, title, subtitle) {
  const width = Number(drawn.getAttribute("width"));
  const height = Number(drawn.getAttribute("height")) + 46;
  const picture = svgElement(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": "sans-serif" },
    svgElement("rect", { width, height, fill: "#fff" }),
    svgElement("text", { x: 8, y: 19, fill: INK, "font-size": 14, "font-weight": "bold" }, title),
    svgElement("text", { x: 8, y: 36, fill: MUTED, "font-size": 11 }, subtitle),
    svgElement("g", { transform: "translate(0 46)" }, ...drawn.cloneNode(true).childNodes),
  );
  const xml = new XMLSerializer().serializeToString(picture);
  const notInXml = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
  download(`${name}.svg`, "image/svg+xml", xml.replace(notInXml, "\ufffd"));
}
