export function distinct(values) {
  return [...new Set(values)];
}

/** A map from each key to its items, in their order. */
export function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) {
      groups.set(key, []);
    }
    groups.get(key).push(item);
  }
  return groups;
}

/** [least, greatest], for lists too long to spread into Math.min. */
export function extent(values) {
  return values.reduce(
    ([least, greatest], value) => [Math.min(least, value), Math.max(greatest, value)],
    [Infinity, -Infinity],
  );
}

/** The first item with the greatest measure. */
export function greatestBy(items, measure) {
  return items.reduce((best, item) => (measure(item) > measure(best) ? item : best));
}

export function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

/** The value that this share of the values lies below; NaN if there are none. */
export function quantile(values, share) {
  return Float64Array.from(values).sort()[Math.floor(share * values.length)] ?? Number.NaN;
}

/** Compares texts so that "T2" comes before "T10". */
export const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;
