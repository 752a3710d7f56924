/** An element. Children that are strings become text, never markup; null ones are left out. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== null));
  return node;
}

/** The data that the page was written with. */
export function pageData() {
  return JSON.parse(document.getElementById("data").textContent);
}

export function note(text) {
  return element("p", { className: "note" }, text);
}

export function warning(text) {
  return element("p", { className: "warning" }, text);
}

export function button(text, onclick) {
  return element("button", { type: "button", onclick }, text);
}

/** The page's title and a line of facts. */
export function pageHeader(title, facts) {
  return element("header", {}, element("h1", {}, title), note(facts.join(" · ")));
}

/** A titled section, with tools at its top right. */
export function card(id, title, tools, ...body) {
  const toolbar = element("div", { className: "tools" }, ...tools);
  const heading = element("div", { className: "heading" }, element("h2", {}, title), toolbar);
  return element("section", { id, className: "card" }, heading, ...body);
}

/** A labelled drop-down list, which reports the index of the user's choice. */
export function choice(id, label, texts, onChoose) {
  const select = element("select", { id, onchange: () => onChoose(select.selectedIndex) });
  const offer = (offered) => select.replaceChildren(...offered.map((text) => new Option(text)));
  offer(texts);
  return { node: element("label", {}, label, select), select, offer };
}

/** A list of [name, value] pairs. */
export function facts(pairs) {
  const items = pairs.map(([name, value]) =>
    element("div", {}, element("dt", {}, name), element("dd", {}, value)),
  );
  return element("dl", { className: "facts" }, ...items);
}

/** A table of columns {title, unit, number, className} and rows made by tableRow. */
export function table(columns, rows) {
  const heads = columns.map(({ title, unit, number, className = "" }) =>
    element(
      "th",
      { scope: "col", className: number ? `number ${className}` : className },
      title,
      unit ? element("small", {}, unit) : null,
    ),
  );
  const body = element("tbody", {});
  for (const row of rows) {
    body.append(row);
  }
  const head = element("thead", {}, element("tr", {}, ...heads));
  return element("div", { className: "scroll" }, element("table", {}, head, body));
}

/** A row. An item that is not a cell is wrapped in one. */
export function tableRow(cells) {
  const isCell = (cell) => cell instanceof HTMLTableCellElement;
  return element("tr", {}, ...cells.map((cell) => (isCell(cell) ? cell : element("td", {}, cell))));
}

export function numberCell(...content) {
  return element("td", { className: "number" }, ...content);
}
