import { element } from "./dom.js";
import { fitTables } from "./table.js";

/**
 * Brings each part, a {node, draw}, up to date. A part that fails hides its old content and says so,
 * since that content would read as the answer to the new choice. The other parts are still drawn.
 */
export function drawParts(parts, state) {
  for (const { node, draw } of parts) {
    node.querySelector(":scope > .failure")?.remove();
    try {
      draw(state);
    } catch (error) {
      const text = `This view could not be drawn for the present choice: ${error.message}`;
      node.append(element("p", { className: "warning failure" }, text));
      reportError(error);
    }
  }
  fitTables();
}

/** Calls `redraw` when the page's width changes, on the screen or for the printer. */
export function onLayoutChange(redraw) {
  const main = document.querySelector("main");
  let width = main.clientWidth;
  let timer;
  const check = () => {
    if (main.clientWidth !== width) {
      width = main.clientWidth;
      redraw();
    }
  };
  new ResizeObserver(() => {
    clearTimeout(timer);
    timer = setTimeout(check, 150);
  }).observe(main);
  main.addEventListener("toggle", fitTables, { capture: true });
  for (const event of ["beforeprint", "afterprint"]) {
    addEventListener(event, () => {
      document.documentElement.classList.toggle("printing", event === "beforeprint");
      check();
    });
  }
}
