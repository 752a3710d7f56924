import { button, card, choice, element, note } from "./dom.js";
import { extent } from "./lists.js";
import { saveSvg } from "./save.js";
import { INK, textWidth } from "./theme.js";

const SCALES = ["automatic", "linear", "logarithmic"];

/** An axis that adds the width of each label that it draws to `widths`. */
function measuring(axis, widths) {
  const { formatter, fontSize, show } = axis.axisLabel;
  const measured = (value) => {
    const text = formatter(value);
    widths.push(textWidth(text, fontSize));
    return text;
  };
  return show === false ? axis : { ...axis, axisLabel: { ...axis.axisLabel, formatter: measured } };
}

/**
 * Draws an option, and widens its margins where the labels turn out to need more room. ECharts
 * chooses the ticks while it draws, and does not keep an axis' title clear of their labels.
 */
function drawWithRoom(chart, option) {
  const { grid, xAxis, yAxis } = option;
  const [below, beside] = [[], []];
  chart.setOption(
    { ...option, xAxis: measuring(xAxis, below), yAxis: measuring(yAxis, beside) },
    { notMerge: true },
  );
  const left = Math.max(0, Math.ceil(extent(beside)[1]) + 18 - yAxis.nameGap);
  const overhang = xAxis.type === "category" ? 0 : Math.ceil(extent(below)[1] / 2) + 2;
  if ((left > 0 && beside.length > 0) || overhang > grid.right) {
    chart.setOption({
      grid: { left: grid.left + left, ...(overhang > grid.right && { right: overhang }) },
      yAxis: { nameGap: yAxis.nameGap + left },
    });
  }
}

/**
 * A chart in a card, which `draw(state)` brings up to date.
 *
 * A view has an `id`, a `title`, a `span` in twelfths of the page and a `height`. It may have
 * `modes` {label, texts, first}, and be `scalable`, which lets the user choose its scale.
 *
 * Its `plot(state, frame)` gives one of three things: null, to hide the card; {empty}, a sentence
 * in place of the chart; or {option, subject, caption}. The last may also have its own `title` and
 * `height`, and `beamOf(clickedItem)` or `beamAt(clickedPoint)`.
 *
 * The frame holds the chart's `width` and `height`, the chosen `mode`, the slider's `range`,
 * whether that should `follow` a newly picked beam, and `logarithmic`, which is null unless the
 * user chose a scale.
 */
export function figure(view, onBeam) {
  const canvas = element("div", { className: "chart" });
  const caption = note("");
  const empty = element("p", { className: "empty" });
  const kept = { mode: view.modes?.first ?? 0, logarithmic: null, range: null, hidden: {} };
  let chart;
  let state;
  let plot;

  const save = button("Save SVG", () =>
    saveSvg(view.id, canvas.querySelector("svg"), plot.title ?? view.title, plot.subject),
  );
  const tools = [save];
  if (view.scalable) {
    const chooser = choice(`${view.id}-scale`, "Scale", SCALES, (index) => {
      kept.logarithmic = [null, false, true][index];
      draw(state);
    });
    tools.unshift(chooser.node);
  }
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
      // The chart is drawn again, since its marks grow when fewer are in view.
      setTimeout(() => draw(state));
    });
    chart.on("legendselectchanged", ({ selected }) => Object.assign(kept.hidden, selected));
  }

  function draw(newState) {
    const follow = newState.beam !== state?.beam;
    state = newState;
    node.hidden = canvas.hidden = false;
    const width = canvas.clientWidth;
    plot = view.plot(state, {
      width,
      height: view.height,
      mode: kept.mode,
      range: kept.range,
      logarithmic: kept.logarithmic,
      follow,
    });
    if (!plot) {
      node.hidden = true;
      return;
    }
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
    drawWithRoom(chart, {
      animation: false,
      textStyle: { color: INK, fontFamily: "sans-serif" },
      ...option,
      // Progressive drawing would leave a printed or saved chart half done, and ECharts 5.3
      // warns when a line without a zlevel is hovered.
      series: option.series.map((series) => ({ progressive: 0, zlevel: 0, ...series })),
      tooltip: { confine: true, transitionDuration: 0, ...option.tooltip },
      ...(option.legend && { legend: { ...option.legend, selected: { ...kept.hidden } } }),
    });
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
      // A wide table is scaled down to fit the paper.
      for (const table of document.querySelectorAll("table")) {
        table.style.zoom = printing ? table.parentNode.offsetWidth / table.offsetWidth : 1;
      }
    });
  }
}
