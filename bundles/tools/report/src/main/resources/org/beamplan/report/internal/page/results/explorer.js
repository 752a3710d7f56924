import { button, choice, element } from "../common/dom.js";
import { recalled, remember } from "../common/memory.js";
import { drawParts, onLayoutChange } from "../common/parts.js";

/** The run of a slot that has this name, or else its first. */
function runNamed(slot, name) {
  return slot.runs.find((run) => run.name === name) ?? slot.runs[0];
}

/** The state that the page's address holds. What it does not name is that of the first run. */
function recalledState(slots, first) {
  const slot =
    slots.find(({ name }) => name === recalled("slot")) ??
    slots.find(({ runs }) => runs.includes(first));
  const run = runNamed(slot, recalled("run") ?? first.name);
  const beam = run.beams.findIndex((each) => each.beam === recalled("beam"));
  return { slot, run, beam, terminal: recalled("terminal") };
}

/** The lists of slot, run and beam, above what `describe(state)` says of the choice. */
function controls(slots, change, describe) {
  let state;
  const names = (items) => items.map(({ name }) => name);
  const slotChoice = choice("slot", "Slot", names(slots), (index) =>
    change({ run: runNamed(slots[index], state.run.name) }),
  );
  const runChoice = choice("run", "Run", [], (index) => change({ run: state.slot.runs[index] }));
  const ids = slots[0].runs[0].beams.map(({ beam }) => beam);
  const beamChoice = choice("beam", "Beam", ["(none)", ...ids], (index) =>
    change({ beam: index - 1 }),
  );
  const hint = element(
    "span",
    { className: "note hint" },
    "Or click a beam in a chart or a table.",
  );
  const terminal = button("", () => change({ terminal: null }));
  const faults = element("span", { id: "run-faults", className: "faulty" });
  const numbers = element("div", { id: "beam-numbers" });
  const lists = [...(slots[0].name === undefined ? [] : [slotChoice]), runChoice, beamChoice];
  const choices = [...lists.map(({ node }) => node), terminal, hint, faults];
  const node = element(
    "div",
    { id: "controls", className: "bar" },
    element("div", { className: "choices" }, ...choices),
    numbers,
  );

  function draw(newState) {
    if (newState.slot !== state?.slot) {
      runChoice.offer(names(newState.slot.runs));
    }
    state = newState;
    const { slot, run, beam } = state;
    const described = describe(state);
    slotChoice.select.selectedIndex = slots.indexOf(slot);
    runChoice.select.selectedIndex = slot.runs.indexOf(run);
    beamChoice.select.selectedIndex = beam + 1;
    terminal.hidden = state.terminal === null;
    terminal.textContent = `Terminal ${state.terminal ?? ""} ✕`;
    faults.hidden = !described.faults;
    faults.textContent = described.faults ?? "";
    hint.hidden = beam >= 0;
    numbers.replaceChildren(...described.nodes);
  }
  return { node, draw };
}

/**
 * The state of a page of runs, which every part draws from. It is {slot, run, beam, terminal}, where
 * the beam is an index or -1, and the terminal an id or null. A slot is {name, runs}.
 *
 * `change(update)` takes any of run, beam and terminal, and `find(update)` also scrolls to the map.
 * `show(items)` fills the page with nodes and parts, among which the `controls` belong.
 */
export function explorer(slots, first, describe) {
  let state = recalledState(slots, first);
  let parts = [];
  const draw = () => drawParts(parts, state);
  function change(update) {
    const run = update.run ?? state.run;
    const slot = slots.find(({ runs }) => runs.includes(run));
    state = { ...state, ...("beam" in update && { terminal: null }), ...update, slot };
    remember("slot", slot.name ?? null);
    remember("run", run.name);
    remember("beam", run.beams[state.beam]?.beam ?? null);
    remember("terminal", state.terminal);
    draw();
  }
  function find(update) {
    change(update);
    document.getElementById("map").scrollIntoView({ block: "end" });
  }
  function show(items) {
    parts = items.filter((item) => item.draw);
    document.querySelector("main").append(...items.map((item) => item.node ?? item));
    onLayoutChange(draw);
    draw();
  }
  return { change, find, show, controls: controls(slots, change, describe) };
}
