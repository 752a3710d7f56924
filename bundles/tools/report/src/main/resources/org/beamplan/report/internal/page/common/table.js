import { element } from "./dom.js";
import { naturalOrder } from "./lists.js";
import { recalled, remember } from "./memory.js";

const HEAD_PIXELS = 56;

/** On paper, a table shrinks to this part of its size before it is split into blocks. */
const LEAST_PRINTED_SIZE = 0.7;

const fitters = new WeakMap();

function isMissing(value) {
  return value === undefined || value === null || Number.isNaN(value);
}

/** The items by a column's values. Items without a value come last in both directions. */
function sorted(items, { value }, direction) {
  const compare = (a, b) => (typeof a === "string" ? naturalOrder(a, b) : a - b || 0);
  return items
    .map((item) => [value(item), item])
    .sort(([a], [b]) =>
      isMissing(a) || isMissing(b) ? isMissing(a) - isMissing(b) : direction * compare(a, b),
    )
    .map(([, item]) => item);
}

function classesOf({ number, name, className }) {
  return [number && "number", name && "name", className].filter(Boolean).join(" ");
}

function cellOf(column, item) {
  const value = column.value(item);
  const content = column.cell?.(item) ?? (isMissing(value) ? "–" : (column.text ?? String)(value));
  const cell = element("td", { className: classesOf(column) }, ...[content].flat());
  if (column.key) {
    cell.dataset.kpi = column.key;
  }
  return cell;
}

/** Splits columns of these widths into blocks that fit the room. Each block repeats the names. */
function blocksOf(columns, widths, room) {
  const names = columns.filter(({ name }) => name);
  const taken = columns.reduce((total, { name }, index) => total + (name ? widths[index] : 0), 0);
  const blocks = [];
  let used = Infinity;
  for (const [index, column] of columns.entries()) {
    if (!column.name) {
      if (used + widths[index] > room) {
        blocks.push([...names]);
        used = taken;
      }
      blocks.at(-1).push(column);
      used += widths[index];
    }
  }
  // Names that leave no room for values cannot be helped by blocks. Such a table scrolls.
  return taken < 0.7 * room && blocks.length > 0 ? blocks : [columns];
}

/**
 * A table that a click on a heading sorts. Where it is too wide, it continues in blocks below.
 *
 * A column has a `title` and `value(item)`, by which it is sorted. It may have a `unit`, a `key`, a
 * `className`, and `text(value)` or `cell(item)` for what it shows. It may be a `number`, or a
 * `name` of the row, which every block repeats.
 *
 * The options are the `most` rows to show, `onPick(item)` for a click on a row, and `groupOf(item)`,
 * by which lines divide the unsorted rows. `mark(test)` highlights the rows whose items pass.
 */
export function table(id, columns, items, { most = Infinity, onPick, groupOf } = {}) {
  const node = element("div", { className: "table" });
  let order = Number(recalled(`${id}-sort`)) || 0; // The column's number from 1; negative to descend.
  let blocks = [columns];
  let rows = [];
  let picked = () => false;
  let fitted;

  function head(column) {
    const number = columns.indexOf(column) + 1;
    const onclick = () => {
      order = order === number ? -number : order === -number ? 0 : number;
      remember(`${id}-sort`, order === 0 ? null : `${order}`);
      render();
      node.querySelector(`[value="${number}"]`).focus({ preventScroll: true });
    };
    const sort = { type: "button", className: "sort", value: number, title: "Sort", onclick };
    const ariaSort = order === number ? "ascending" : order === -number ? "descending" : null;
    return element(
      "th",
      { scope: "col", className: classesOf(column), ariaSort },
      element("button", sort, column.title),
      column.unit ? element("small", {}, column.unit) : null,
    );
  }

  function rowOf(block, item, before) {
    const row = element("tr", {}, ...block.map((column) => cellOf(column, item)));
    const first = groupOf && order === 0 && (!before || groupOf(item) !== groupOf(before));
    row.classList.toggle("first", Boolean(first));
    row.classList.toggle("picked", picked(item));
    if (onPick) {
      Object.assign(row, { tabIndex: 0, onclick: () => onPick(item) }).classList.add("pickable");
      row.onkeydown = ({ key }) => key === "Enter" && onPick(item);
    }
    rows.push([row, item]);
    return row;
  }

  function render() {
    const by = columns[Math.abs(order) - 1];
    const shown = (by ? sorted(items, by, Math.sign(order)) : items).slice(0, most);
    rows = [];
    const frames = blocks.map((block) => {
      const heads = element("thead", {}, element("tr", {}, ...block.map(head)));
      const body = shown.map((item, index) => rowOf(block, item, shown[index - 1]));
      const whole = element("table", {}, heads, element("tbody", {}, ...body));
      return element("div", { className: "scroll" }, whole);
    });
    node.replaceChildren(...frames);
  }

  function mark(test) {
    picked = test;
    for (const [row, item] of rows) {
      row.classList.toggle("picked", picked(item));
    }
    for (const frame of node.children) {
      const box = frame.getBoundingClientRect();
      const row = frame.querySelector(".picked")?.getBoundingClientRect();
      if (row && (row.top < box.top + HEAD_PIXELS || row.bottom > box.bottom + 1)) {
        frame.scrollTop += row.top - box.top - box.height / 2;
      }
    }
  }

  fitters.set(node, () => {
    if (node.clientWidth === 0 || node.clientWidth === fitted) {
      return;
    }
    fitted = node.clientWidth;
    if (blocks.length > 1) {
      blocks = [columns];
      render();
    }
    const overflows = () => node.firstChild.scrollWidth > node.firstChild.clientWidth + 1;
    const whole = node.querySelector("table");
    whole.style.zoom = 1;
    node.classList.remove("narrow");
    node.classList.toggle("narrow", overflows());
    const fit = node.clientWidth / whole.offsetWidth;
    if (overflows() && fit > LEAST_PRINTED_SIZE && node.closest(".printing")) {
      whole.style.zoom = fit;
    } else if (overflows()) {
      const widths = [...node.querySelectorAll("th")].map((cell) => cell.offsetWidth + 1);
      blocks = blocksOf(columns, widths, node.firstChild.clientWidth);
      render();
    }
    mark(picked);
  });
  render();
  return { node, mark };
}

/** Fits each table that is new, or whose room has changed, into its room. */
export function fitTables() {
  for (const node of document.querySelectorAll(".table")) {
    fitters.get(node)();
  }
}

/** A column of the items' property `key`. A column with `text` holds numbers. */
export function field(key, title, more = {}) {
  return { key, title, value: (item) => item[key], number: Boolean(more.text), ...more };
}
