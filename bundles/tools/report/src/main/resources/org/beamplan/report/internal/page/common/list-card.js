import { button, card, element, note } from "./dom.js";
import { fixed } from "./format.js";
import { saveCsv } from "./save.js";
import { table } from "./table.js";

/**
 * A table in a card, which `draw(state)` brings up to date.
 *
 * `list(state)` gives {empty}, a sentence in place of the table, or {subject, caption, columns,
 * items}. It may add the options of a table, and `picked(item)`. The table is built again when the
 * items are another list. Its CSV file has all items, and also the columns that are `savedOnly`.
 */
export function listCard(id, title, list) {
  const body = element("div", {});
  let current;
  let shown;
  const save = button("Save CSV", () => {
    const { subject, caption, columns, items } = current;
    const saved = columns.filter(({ key }) => key);
    const rows = items.map((item) => saved.map(({ value }) => value(item)));
    saveCsv(
      { id, title, subject, caption },
      saved.map(({ key }) => key),
      rows,
    );
  });
  function draw(state) {
    const before = current;
    current = list(state);
    const { empty, subject, caption, columns, items, most = Infinity } = current;
    save.hidden = Boolean(empty);
    if (empty) {
      body.replaceChildren(element("p", { className: "empty" }, empty));
      return;
    }
    if (items !== before?.items) {
      shown = table(
        id,
        columns.filter(({ savedOnly }) => !savedOnly),
        items,
        current,
      );
      const cut =
        items.length > most
          ? ` The table shows the first ${most} of ${fixed(items.length, 0)} rows in its order; its CSV file has them all.`
          : "";
      body.replaceChildren(note(`${subject}. ${caption}${cut}`), shown.node);
    }
    shown.mark(current.picked ?? (() => false));
  }
  return { node: card(id, title, [save], body), draw };
}
