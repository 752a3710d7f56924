let data;
const parsed = new Map();
const rowsByTable = new WeakMap();

/** The data that the page was written with. */
export function pageData() {
  data ??= JSON.parse(document.getElementById("data").textContent);
  return data;
}

/** The values of the column that has this place among the page's long columns. */
export function columnAt(place) {
  if (!parsed.has(place)) {
    parsed.set(place, JSON.parse(pageData().columns[place]));
  }
  return parsed.get(place);
}

/** Whether a table, which may be absent, has a value in this column. */
export function hasColumn(table, name) {
  const place = table?.columns[name];
  return place !== undefined && /[^[\],nul]/.test(pageData().columns[place]);
}

/** The rows of a table as objects. An absent table has none, and an empty cell has no key. */
export function rowsOf(table) {
  if (!table) {
    return [];
  }
  if (!rowsByTable.has(table)) {
    const rows = [];
    for (const [name, place] of Object.entries(table.columns)) {
      for (const [index, value] of columnAt(place).entries()) {
        rows[index] ??= {};
        if (value !== null) {
          rows[index][name] = value;
        }
      }
    }
    rowsByTable.set(table, rows);
  }
  return rowsByTable.get(table);
}

/** The same function, which works out its answer only once for each object that it is given. */
export function cached(compute) {
  const answers = new WeakMap();
  return (key) => {
    if (!answers.has(key)) {
      answers.set(key, compute(key));
    }
    return answers.get(key);
  };
}
