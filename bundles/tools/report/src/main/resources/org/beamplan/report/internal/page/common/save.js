import { element } from "./dom.js";
import { INK, MUTED, textWidth } from "./theme.js";

const SVG = "http://www.w3.org/2000/svg";

/** Such as report-map-Slot-19-00-full.svg. No file that Beamplan writes begins in this way. */
function fileName({ id, subject }, extension) {
  const words = `report ${id} ${subject}`.match(/[\p{L}\p{N}]+/gu);
  return `${[...words.join("-")].slice(0, 80).join("")}.${extension}`;
}

function captionOf({ subject, caption }) {
  return `${document.querySelector("h1").textContent}. ${subject}. ${caption}`;
}

function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** Numbers stay exact. Text that a spreadsheet would run as a formula gets an apostrophe. */
function csvCell(value) {
  if (typeof value !== "string") {
    return Number.isNaN(value) ? "" : `${value ?? ""}`;
  }
  const text = /^(\s*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * Saves the table of a view {id, title, subject, caption}. The caption stands in the first row of a
 * last column, where it disturbs no reader of CSV. The byte order mark tells Excel of UTF-8.
 */
export function saveCsv(view, header, rows) {
  const lines = [
    [...header, "caption"],
    ...rows.map((row, index) => [...row, index === 0 ? `${view.title}: ${captionOf(view)}` : ""]),
  ].map((row) => `${row.map(csvCell).join(",")}\r\n`);
  download(fileName(view, "csv"), "text/csv", `\ufeff${lines.join("")}`);
}

/** A text as lines of at most this width. */
function wrapped(text, width, size) {
  const lines = [];
  for (const word of text.split(" ")) {
    if (lines.length > 0 && textWidth(`${lines.at(-1)} ${word}`, size) <= width) {
      lines.push(`${lines.pop()} ${word}`);
    } else {
      lines.push(word);
    }
  }
  return lines;
}

function svgElement(tag, attributes, ...children) {
  const node = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

/** Saves a view's drawn chart under its title and caption. ECharts' own export would not escape its labels. */
export function saveSvg(view, drawn) {
  const width = Number(drawn.getAttribute("width"));
  const lines = wrapped(captionOf(view), width - 16, 11);
  const top = 32 + 14 * lines.length;
  const height = Number(drawn.getAttribute("height")) + top;
  const picture = svgElement(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": "sans-serif" },
    svgElement("rect", { width, height, fill: "#fff" }),
    svgElement(
      "text",
      { x: 8, y: 19, fill: INK, "font-size": 14, "font-weight": "bold" },
      view.title,
    ),
    ...lines.map((line, index) =>
      svgElement("text", { x: 8, y: 36 + 14 * index, fill: MUTED, "font-size": 11 }, line),
    ),
    svgElement("g", { transform: `translate(0 ${top})` }, ...drawn.cloneNode(true).childNodes),
  );
  const xml = new XMLSerializer().serializeToString(picture);
  const notInXml = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
  download(fileName(view, "svg"), "image/svg+xml", xml.replace(notInXml, "\ufffd"));
}
