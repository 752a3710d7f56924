const formats = new Map();

function formatted(value, options) {
  if (!Number.isFinite(value)) {
    return "–";
  }
  const key = JSON.stringify(options);
  if (!formats.has(key)) {
    formats.set(key, new Intl.NumberFormat("en-US", { signDisplay: "negative", ...options }));
  }
  return formats.get(key).format(value).replace("-", "−");
}

/** A number with this many decimals. The browser's language does not change it. */
export function fixed(value, digits) {
  return formatted(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export function signed(value, digits) {
  const decimals = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return formatted(value, { ...decimals, signDisplay: "exceptZero" });
}

/** A number of unknown size, with this many significant digits. */
export function significant(value, digits = 6) {
  const size = Math.abs(value);
  const notation = size >= 1e9 || (size > 0 && size < 1e-4) ? "scientific" : "standard";
  return formatted(value, { notation, maximumSignificantDigits: digits });
}

/** Such as "1 beam" and "2,000 beams". */
export function counted(count, noun) {
  return `${fixed(count, 0)} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first `most` texts, and the number of the others. */
export function listed(texts, most) {
  const rest = texts.length - most;
  return texts.slice(0, most).join(", ") + (rest > 0 ? ` and ${fixed(rest, 0)} more` : "");
}

export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Shortens a text for an axis. The middle is cut out, since ids tend to differ at their ends. */
export function shortened(text, length) {
  const letters = [...text];
  const tail = Math.floor(length / 2);
  const kept = [...letters.slice(0, length - tail - 1), "…", ...letters.slice(-tail)];
  return letters.length > length ? kept.join("") : text;
}

/** Such as "12.5°E", also for degrees beyond ±180. */
export function longitudeText(degrees) {
  const east = ((((degrees + 180) % 360) + 360) % 360) - 180;
  const side = east === 0 || east === -180 ? "" : east > 0 ? "E" : "W";
  return `${significant(Math.abs(east), 5)}°${side}`;
}

export function latitudeText(degrees) {
  const side = degrees === 0 ? "" : degrees > 0 ? "N" : "S";
  return `${significant(Math.abs(degrees), 4)}°${side}`;
}

/** Ascending numbers as ranges, such as "0–3, 7". */
export function rangesText(numbers) {
  const texts = spans(numbers).map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`));
  return texts.join(", ") || "none";
}

/** The runs of adjacent whole numbers, each as [first, last]. */
export function spans(numbers) {
  const found = [];
  for (const number of [...numbers].sort((a, b) => a - b)) {
    if (found.at(-1)?.[1] === number - 1) {
      found.at(-1)[1] = number;
    } else {
      found.push([number, number]);
    }
  }
  return found;
}
