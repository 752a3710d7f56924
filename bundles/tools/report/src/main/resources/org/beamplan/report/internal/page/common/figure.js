import { button, card, choice, element, note } from "./dom.js";
import { extent } from "./lists.js";
import { remember } from "./memory.js";
import { drawParts } from "./parts.js";
import { saveSvg } from "./save.js";
import { INK, textWidth } from "./theme.js";

const SCALES = ["automatic", "linear", "logarithmic"];
const ZOOMS = [1, 3, 10, 30];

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
  if (Array.isArray(grid)) {
    chart.setOption(option); // A chart of several panels sets its own margins.
    return;
  }
  const [below, beside] = [[], []];
  chart.setOption({ ...option, xAxis: measuring(xAxis, below), yAxis: measuring(yAxis, beside) });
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
 * The series without what belongs to a hidden entry of the legend. ECharts hides only the series of
 * that name, and not its marks or a series that names it as its `owner`.
 */
function withoutHidden(series, hidden) {
  return series.map((each) => ({
    ...each,
    ...(hidden.has(each.owner) && { data: [] }),
    ...(each.markPoint && {
      markPoint: {
        ...each.markPoint,
        data: each.markPoint.data.filter(({ name }) => !hidden.has(name)),
      },
    }),
  }));
}

/** The lists that a view offers, by their names. Each calls `onChoose(name)`. */
function listsOf({ id, modes, scalable, zoomable }, onChoose) {
  const offered = {
    mode: modes,
    scale: scalable && { label: "Scale", texts: SCALES },
    zoom: zoomable && { label: "Zoom", texts: ZOOMS.map((factor) => `${factor}×`) },
  };
  return Object.fromEntries(
    Object.entries(offered)
      .filter(([, list]) => list)
      .map(([name, { label, texts, first }]) => [
        name,
        choice(`${id}-${name}`, label, texts, () => onChoose(name), first),
      ]),
  );
}

/**
 * A chart in a card, which `draw(state)` brings up to date. A click calls `change(update)`.
 *
 * A view has an `id`, a `title`, a `span` in twelfths of the page and a `height`. It may have
 * `modes` {label, texts, first}, and be `scalable` or `zoomable`, which gives it those lists. With
 * `modeToShow(state, mode)`, it can change its mode when another terminal is picked.
 *
 * Its `plot(state, frame)` gives one of three things: null, to hide the card; {empty}, a sentence
 * in place of the chart; or {option, subject, caption}. The last may also have its own `title` and
 * `height`. It may answer a click with a beam, by `beamOf(item)` or `beamAt(point)`, or with any
 * update of the state, by `changeOf(item)` or `changeAt(point)`.
 *
 * The frame holds the chart's `width` and `height`, the chosen `mode` and `zoom`, the slider's
 * `range`, whether that should `follow` the picked beam, the legend's `hidden` names, and
 * `logarithmic`, which is null unless the user chose a scale.
 */
export function figure(view, change) {
  const canvas = element("div", { className: "chart" });
  const caption = note("");
  const empty = element("p", { className: "empty" });
  const hidden = new Set();
  let range = null;
  let chart;
  let state;
  let mode;
  let plot;

  const redraw = () => drawParts([{ node, draw }], state);
  const lists = listsOf(view, (name) => {
    range = name === "mode" ? null : range;
    redraw();
  });
  const chosen = (name) => lists[name]?.select.selectedIndex ?? 0;
  const save = button("Save SVG", () =>
    saveSvg({ ...plot, id: view.id, title: plot.title ?? view.title }, canvas.querySelector("svg")),
  );
  const tools = [...Object.values(lists).map((list) => list.node), save];
  const node = card(view.id, view.title, tools, caption, canvas, empty);
  node.classList.add("figure");
  node.style.setProperty("--span", view.span);
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", view.title);

  function pick(beam, update = beam >= 0 && { beam }) {
    if (update) {
      // ECharts must finish with the click before its series are replaced.
      queueMicrotask(() => change(update));
    }
  }

  function start() {
    chart = echarts.init(canvas, null, { renderer: "svg" });
    chart.on("click", (click) => pick(plot.beamOf?.(click), plot.changeOf?.(click)));
    chart.getZr().on("click", ({ offsetX, offsetY }) => {
      if (chart.containPixel("grid", [offsetX, offsetY])) {
        const point = chart.convertFromPixel("grid", [offsetX, offsetY]);
        pick(plot.beamAt?.(point), plot.changeAt?.(point));
      }
    });
    chart.on("datazoom", () => {
      const [{ startValue, endValue }] = chart.getOption().dataZoom;
      range = [startValue, endValue];
      // The chart is drawn again, since it shows more detail when less is in view.
      setTimeout(redraw);
    });
    chart.on("legendselectchanged", ({ name }) => {
      if (!hidden.delete(name)) {
        hidden.add(name);
      }
      setTimeout(redraw);
    });
  }

  function draw(newState) {
    if (view.modeToShow && state && newState.terminal !== state.terminal) {
      lists.mode.select.selectedIndex = view.modeToShow(newState, chosen("mode"));
      remember(lists.mode.select.id, lists.mode.select.value);
    }
    // Another run or mode may put the picked beam into another place.
    const follow =
      ["beam", "run"].some((key) => newState[key] !== state?.[key]) || mode !== chosen("mode");
    [state, mode] = [newState, chosen("mode")];
    node.hidden = canvas.hidden = false;
    const width = canvas.clientWidth;
    const logarithmic = [null, false, true][chosen("scale")];
    const zoom = ZOOMS[chosen("zoom")];
    plot = view.plot(state, {
      width,
      height: view.height,
      mode,
      zoom,
      range,
      logarithmic,
      follow,
      hidden,
    });
    if (!plot) {
      node.hidden = true;
      return;
    }
    const slider = plot.option?.dataZoom?.[0];
    range = slider ? [slider.startValue, slider.endValue] : null;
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
    }
    // ECharts would reuse the shapes of the last drawing, and fails where they do not match.
    chart.clear();
    if (chart.getWidth() !== width || chart.getHeight() !== height) {
      chart.resize({ width, height });
    }
    const selected = Object.fromEntries([...hidden].map((name) => [name, false]));
    drawWithRoom(chart, {
      animation: false,
      textStyle: { color: INK, fontFamily: "sans-serif" },
      ...option,
      // Progressive drawing would leave a printed or saved chart half done, and ECharts 5.3
      // warns when a line without a zlevel is hovered.
      series: withoutHidden(option.series, hidden).map((series) => ({
        progressive: 0,
        zlevel: 0,
        ...series,
      })),
      tooltip: { confine: true, transitionDuration: 0, ...option.tooltip },
      ...(option.legend && { legend: { ...option.legend, selected } }),
    });
  }

  return { node, draw };
}
