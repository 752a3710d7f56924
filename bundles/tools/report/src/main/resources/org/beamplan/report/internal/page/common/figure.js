import { button, card, choice, element, note } from "./dom.js";
import { saveSvg } from "./save.js";
import { INK } from "./theme.js";

/**
 * A chart in a card, which `draw(state)` brings up to date.
 *
 * A view has an `id`, a `title`, a `span` in twelfths of the page, a `height` and optional `modes`
 * {label, texts, first}. Its `plot(state, frame)` gives either {empty}, a sentence, or {option,
 * subject, caption} with, optionally, its own `title` and `height`, and `beamOf(clickedItem)` or
 * `beamAt(clickedPoint)`. The frame holds the chart's `width` and `height`, the chosen `mode`, the
 * slider's `range`, and whether that should `follow` a newly picked beam.
 */
export function figure(view, onBeam) {
  const canvas = element("div", { className: "chart" });
  const caption = note("");
  const empty = element("p", { className: "empty" });
  const kept = { mode: view.modes?.first ?? 0, range: null, hidden: {} };
  let chart;
  let state;
  let plot;

  const save = button("Save SVG", () =>
    saveSvg(view.id, canvas.querySelector("svg"), plot.title ?? view.title, plot.subject),
  );
  const tools = [save];
  if (view.modes) {
    const chooser = choice(`${view.id}-mode`, view.modes.label, view.modes.texts, (mode) => {
      Object.assign(kept, { mode, range: null });
      draw(state);
    });
    chooser.select.selectedIndex = kept.mode;
    tools.unshift(chooser.node);
  }
  const node = card(view.id, view.title, tools, caption, canvas, empty);
  node.classList.add("figure");
  node.style.setProperty("--span", view.span);
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", view.title);

  function pick(beam) {
    if (beam >= 0) {
      // ECharts must finish with the click before its series are replaced.
      queueMicrotask(() => onBeam(beam));
    }
  }

  function start() {
    chart = echarts.init(canvas, null, { renderer: "svg" });
    chart.on("click", (click) => pick(plot.beamOf?.(click)));
    chart.getZr().on("click", ({ offsetX, offsetY }) => {
      if (plot.beamAt && chart.containPixel("grid", [offsetX, offsetY])) {
        pick(plot.beamAt(chart.convertFromPixel("grid", [offsetX, offsetY])));
      }
    });
    chart.on("datazoom", () => {
      const [{ startValue, endValue }] = chart.getOption().dataZoom;
      kept.range = [startValue, endValue];
      // Marks may grow as fewer are in view.
      setTimeout(() => draw(state));
    });
    chart.on("legendselectchanged", ({ selected }) => Object.assign(kept.hidden, selected));
  }

  function draw(newState) {
    const follow = newState.beam !== state?.beam;
    state = newState;
    canvas.hidden = false;
    const width = canvas.clientWidth;
    plot = view.plot(state, {
      width,
      height: view.height,
      mode: kept.mode,
      range: kept.range,
      follow,
    });
    const zoom = plot.option?.dataZoom?.[0];
    kept.range = zoom ? [zoom.startValue, zoom.endValue] : null;
    canvas.hidden = save.hidden = !plot.option;
    node.querySelector("h2").textContent = plot.title ?? view.title;
    empty.hidden = Boolean(plot.option);
    empty.textContent = plot.empty ?? "";
    caption.textContent = plot.option ? `${plot.subject}. ${plot.caption}` : "";
    if (plot.option) {
      show(width, plot.height ?? view.height, plot.option);
    }
  }

  function show(width, height, option) {
    canvas.style.height = `${height}px`;
    if (!chart) {
      start();
    } else if (chart.getWidth() !== width || chart.getHeight() !== height) {
      chart.clear();
      chart.resize({ width, height });
    }
    chart.setOption(
      {
        animation: false,
        textStyle: { color: INK, fontFamily: "sans-serif" },
        ...option,
        // Progressive drawing would leave a printed or saved chart half done, and ECharts 5.3
        // warns when a line without a zlevel is hovered.
        series: option.series.map((series) => ({ progressive: 0, zlevel: 0, ...series })),
        tooltip: { confine: true, transitionDuration: 0, ...option.tooltip },
        ...(option.legend && { legend: { ...option.legend, selected: { ...kept.hidden } } }),
      },
      { notMerge: true },
    );
  }

  return { node, draw };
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
  for (const event of ["beforeprint", "afterprint"]) {
    addEventListener(event, () => {
      const printing = document.documentElement.classList.toggle(
        "printing",
        event === "beforeprint",
      );
      check();
      // Paper does not scroll sideways.
      for (const table of document.querySelectorAll("table")) {
        table.style.zoom = printing ? table.parentNode.offsetWidth / table.offsetWidth : 1;
      }
    });
  }
}
