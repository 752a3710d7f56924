import { recalled, remember } from "./memory.js";

/** An element. Children that are strings become text, never markup; null ones are left out. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== null));
  return node;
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

/** A button that looks like a link. */
export function link(text, onclick) {
  return Object.assign(button(text, onclick), { className: "link" });
}

/**
 * A labelled drop-down list, which reports the index of the user's choice. It starts with the choice
 * that was made before a reload, or else with the text at `first`.
 */
export function choice(id, label, texts, onChoose, first = 0) {
  const onchange = () => {
    remember(id, select.selectedOptions[0].textContent);
    onChoose(select.selectedIndex);
  };
  const select = element("select", { id, onchange });
  const offer = (offered) => select.replaceChildren(...offered.map((text) => new Option(text)));
  offer(texts);
  select.selectedIndex = texts.includes(recalled(id)) ? texts.indexOf(recalled(id)) : first;
  return { node: element("label", {}, label, select), select, offer };
}

/** A list of [name, value] pairs. */
export function facts(pairs) {
  const items = pairs.map(([name, value]) =>
    element("div", {}, element("dt", {}, name), element("dd", {}, value)),
  );
  return element("dl", { className: "facts" }, ...items);
}
