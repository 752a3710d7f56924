import signal
import threading
import time
import traceback
from pathlib import Path
from typing import Any

import jpype
import numpy as np
import pytest

import beamplan
from beamplan import INFEASIBLE, NONE, POINT, Search, Simulation

QUICK: dict[str, Any] = {"moves": 500, "threads": 1}


def climb(search: Search) -> None:
    evaluator, space = search.evaluator, search.space
    while search.next_move():
        before, beam = evaluator.score(), search.random.randrange(space.beams)
        evaluator.assign(space.twta_of[beam], search.random.randrange(space.chunks), beam)
        if evaluator.score() >= before:
            evaluator.keep()
        else:
            evaluator.undo()


def unmet(offered: Any, requested: Any) -> float:
    return -np.maximum(requested - offered, 0).sum()


def press_ctrl_c() -> None:
    signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)


def test_an_optimizer_follows_the_budget_and_the_seed(europe: Simulation) -> None:
    first, again, other = (europe.optimize(optimizer=climb, seed=n, **QUICK) for n in (1, 1, 2))
    assert first.plan == again.plan != other.plan
    assert (first.search["optimizer"], first.search["moves"]) == ("climb", 500)
    assert first.score > first.conventional_kpis["sgm"]


def test_functions_run_beside_built_in_plugins(tiny: Simulation) -> None:
    table = tiny.compare(
        slot="busy", payload="full", optimizer=["fast", climb], objective=["unmet", unmet], **QUICK
    ).table
    assert table["optimizer"].tolist() == ["fast", "fast", "climb", "climb"]
    assert table["objective"].tolist() == ["unmet", "python-unmet"] * 2
    assert table["score"][1::2] == pytest.approx(-table["unmetMbps"][1::2])


def test_an_objective_can_ask_for_the_power(tiny: Simulation) -> None:
    def frugal(offered: Any, requested: Any, dc_power_w: float) -> float:
        return -dc_power_w

    assert tiny.optimize(objective=frugal, moves=2_000, threads=2).score == -32


def test_a_batch_counts_against_the_budget(tiny: Simulation) -> None:
    scores = []
    result = tiny.optimize(
        optimizer=lambda search: scores.extend(search.evaluator.score_moves([(0, POINT, 0)] * 9)),
        moves=5,
    )
    assert result.search["moves"] == 5
    assert [score == INFEASIBLE for score in scores] == [False] * 5 + [True] * 4


def test_a_broken_contract_is_a_plugin_error(tiny: Simulation) -> None:
    def dark(search: Search) -> Any:
        return np.full((2, 4), NONE), search.best().points

    def tireless(search: Search) -> None:
        while True:
            search.evaluator.set_point(0, 0)
            search.evaluator.score()
            search.evaluator.undo()

    def idle(search: Search) -> None:
        while True:
            time.sleep(0.01)

    with pytest.raises(beamplan.PluginError, match="'dark' returned an infeasible plan"):
        tiny.optimize(optimizer=dark, **QUICK)
    with pytest.raises(beamplan.PluginError, match="'tireless' ignored its budget"):
        tiny.optimize(optimizer=tireless, **QUICK)
    with pytest.raises(beamplan.PluginError, match="'idle' ignored its budget"):
        tiny.optimize(optimizer=idle, time="10ms")
    with pytest.raises(beamplan.PluginError, match="a score must be finite"):
        tiny.optimize(objective=lambda offered, requested: np.nan, **QUICK)


@pytest.mark.parametrize("method", ["optimize", "compare", "schedule"])
@pytest.mark.parametrize("kind", ["optimizer", "objective"])
def test_an_exception_keeps_its_traceback(tiny: Simulation, method: str, kind: str) -> None:
    calls = iter(range(50 if kind == "objective" else 0))

    def failing(*arguments: Any) -> float:
        if next(calls, None) is None:
            raise KeyError("mine")
        return 0

    with pytest.raises(KeyError, match="mine") as caught:
        getattr(tiny, method)(**{kind: failing}, moves=500, threads=2)
    assert traceback.extract_tb(caught.value.__traceback__)[-1].name == "failing"


def test_an_evaluator_survives_an_exception_of_its_objective(tiny: Simulation) -> None:
    divisors = [1]
    evaluator = tiny.evaluator(objective=lambda offered, _: float(offered.sum()) / divisors[-1])
    start = evaluator.score()
    divisors.append(0)
    with pytest.raises(ZeroDivisionError):
        evaluator.score_moves([(0, POINT, 0)])
    divisors.append(1)
    assert evaluator.score() == start != evaluator.score_moves([(0, POINT, 0)])[0]


def test_ctrl_c_keeps_the_best_plan_of_a_search(tiny: Simulation, tmp_path: Path) -> None:
    def press_once_searching() -> None:
        threads = jpype.JClass("java.lang.Thread").getAllStackTraces
        while not any(each.getName() == "beamplan-search-fast" for each in threads().keySet()):
            time.sleep(0.05)
        press_ctrl_c()

    threading.Thread(target=press_once_searching, daemon=True).start()
    with pytest.raises(beamplan.Interrupted) as caught:
        tiny.optimize(time="1h", out=tmp_path)
    assert caught.value.result.search["stoppedEarly"] == "cancelled"
    assert tiny.evaluate(plan=tmp_path / "plan.json").kpis == caught.value.result.kpis


def test_ctrl_c_stops_an_optimizer_that_sleeps(tiny: Simulation) -> None:
    def sleepy(search: Search) -> None:
        press_ctrl_c()
        time.sleep(3600)

    with pytest.raises(beamplan.Interrupted) as caught:
        tiny.schedule(optimizer=sleepy, time="1h")
    day = caught.value.result
    assert day[0].search["stoppedEarly"] == day.failures[0]["reason"] == "cancelled"


@pytest.mark.parametrize("hangs", [False, True])
def test_ctrl_c_stops_a_search_with_a_python_objective(tiny: Simulation, hangs: bool) -> None:
    calls = []

    def objective(offered: Any, requested: Any) -> float:
        calls.append(None)
        if len(calls) == 200:
            press_ctrl_c()
        while hangs and len(calls) >= 200:
            time.sleep(0.01)
        return unmet(offered, requested)

    with pytest.raises(beamplan.Interrupted) as caught:
        tiny.optimize(objective=objective, time="20s", threads=1)
    assert (caught.value.result is None) == hangs
    assert tiny.evaluate().score > 0


def test_an_evaluator_goes_on_after_ctrl_c(tiny: Simulation) -> None:
    presses = []

    def objective(offered: Any, requested: Any) -> float:
        if presses:
            presses.pop()()
            time.sleep(1)
        return unmet(offered, requested)

    evaluator = tiny.evaluator(objective=objective)
    presses.append(press_ctrl_c)
    with pytest.raises(KeyboardInterrupt):
        evaluator.result()
    evaluator.set_point(0, 0)
    assert evaluator.result().score == pytest.approx(evaluator.score())


def test_a_dropped_jar_works(tiny: Simulation) -> None:
    folder = Path(__file__).parents[2] / "tests/compatibility/1.0.0/built/plugins"
    dropped = {*beamplan.plugins("optimizer", plugins=folder)} - {*beamplan.plugins("optimizer")}
    result = tiny.optimize(optimizer=min(dropped), plugins=folder, **QUICK)
    assert result.search["optimizer"] == min(dropped)
    assert result.score > tiny.evaluate().score
