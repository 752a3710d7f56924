import datetime
import json
import math
import pickle
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import beamplan
from beamplan import InputError, Simulation

QUICK: dict[str, Any] = {"moves": 2_000, "threads": 1}


def test_a_search_gives_what_the_command_gives(tiny: Simulation, command: Any) -> None:
    expected = command("optimize tiny --moves 2e3 --seed 7 --threads 2 --set link.lossDb=6")
    result = tiny.optimize(moves=2e3, seed=7, threads=2, set={"link.lossDb": 6})
    assert (result.kpis, result.plan) == (expected["kpis"], expected["plan"])
    assert list(result.data) == list(expected)


def test_a_plan_is_a_dictionary_a_result_or_a_file(tiny: Simulation, tmp_path: Path) -> None:
    best = tiny.optimize(**QUICK, out=tmp_path)
    assert json.loads((tmp_path / "plan.json").read_text()) == best.plan
    for plan in (best.plan, best, best.data, tmp_path / "plan.json", str(tmp_path / "result.json")):
        assert tiny.evaluate(plan=plan).kpis == best.kpis
    with_arrays = [{**beam, "chunks": np.array(beam["chunks"])} for beam in best.plan["beams"]]
    assert tiny.evaluate(plan={**best.plan, "beams": with_arrays}).kpis == best.kpis


def test_a_digital_plan_has_a_power_for_each_beam(tiny: Simulation) -> None:
    best = tiny.optimize(**QUICK, payload="digital")
    assert "twtas" not in best.plan
    assert tiny.evaluate(plan=best.plan).kpis == best.kpis
    assert np.isfinite(best.links.sinr_db).any()


@pytest.mark.parametrize("time", ["50ms", 0.05, datetime.timedelta(milliseconds=50)])
def test_a_time_has_three_forms(tiny: Simulation, time: Any) -> None:
    assert tiny.optimize(time=time).data["search"]["timeBudgetSeconds"] == 0.05


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"slot": "bussy"}, "slot: .*'bussy'.*busy"),
        ({"slot": ["busy", "quiet"]}, "slot: takes one value"),
        ({"optimizer": "fats"}, "optimizer: .*fast"),
        ({"moves": 1.5}, "moves: must be a whole number"),
        ({"moves": math.nan}, "moves: must be a whole number"),
        ({"moves": 10, "time": 1}, "give one budget"),
        ({"time": "soon"}, "time: must be from 1ms"),
        ({"threads": 0}, "threads: must be a whole number from 1"),
        ({"set": {"link.losDb": 3}}, "the setting link.losDb.*lossDb"),
        ({"plugins": "no-such-folder"}, "plugins: .* is not a folder"),
        ({"plan": 3}, "plan: must be a dictionary"),
        ({"plan": {"twtas": [], "beams": [{"beam": "A"}]}}, r"the plan.*chunks"),
        ({"plan": "missing.json"}, "missing.json"),
    ],
)
def test_bad_input_is_named(tiny: Simulation, options: Any, message: str) -> None:
    with pytest.raises(InputError, match=message):
        tiny.optimize(**options)


def test_an_unknown_option_is_refused(tiny: Simulation) -> None:
    with pytest.raises(TypeError, match="no option 'move'; did you mean 'moves'"):
        tiny.optimize(move=5)
    with pytest.raises(TypeError, match=r"evaluate\(\) has no option 'seed'"):
        tiny.evaluate(seed=5)


def test_a_setting_of_a_call_replaces_that_of_the_simulation(tiny: Simulation) -> None:
    rainy = beamplan.open("tiny", set={"link": {"lossDb": 9}})
    assert rainy.evaluate().score != tiny.evaluate().score
    assert rainy.evaluate(set="link.lossDb=4").score == tiny.evaluate().score


def test_a_setting_that_the_call_does_not_use_is_reported(tiny: Simulation) -> None:
    settings = {"optimizer.genetic.population": 10, "objective.dcCostPerKw": 0.1}
    with pytest.warns(beamplan.BeamplanWarning) as caught:
        tiny.optimize(**QUICK, set=settings)
    unused = [str(each.message) for each in caught if "had no effect" in str(each.message)]
    assert [sentence.partition(":")[0] for sentence in unused] == [
        "the setting optimizer.genetic.population=10"
    ]


def test_paths_follow_the_working_directory(
    tiny: Simulation, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    Path("mine.csv").write_text("beam,noon\nA,1\nB,2\nC,3\nD,4\n")
    assert beamplan.open("tiny", set={"demand": "mine.csv"}).slots == ["noon"]
    assert (tmp_path / tiny.evaluate().save("études")).is_file()


def test_an_unusable_folder_is_refused_before_the_search(tiny: Simulation, tmp_path: Path) -> None:
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="file"):
        tiny.optimize(optimizer=lambda _: pytest.fail("it ran"), out=tmp_path / "file")


def test_tables_are_arrays_and_frames(tiny: Simulation) -> None:
    result = tiny.evaluate()
    assert result.beams["requestedMbps"].tolist() == [190, 60, 70, 110]
    assert result.terminals["offeredMbps"].sum() == pytest.approx(result.beams["offeredMbps"].sum())
    assert result.twtas.to_frame().set_index("twta").loc["T2", "driveDb"] == -3
    assert tiny.demand_mbps[:, tiny.slots.index("quiet")].tolist() == [40, 0, 25, 30]


def test_the_terminals_give_the_kpis_of_the_service(europe: Simulation) -> None:
    result = europe.optimize(**QUICK, set={"safeguards": False})
    terminals, kpis = result.terminals, result.kpis
    assert terminals["carriedMbps"].sum() == pytest.approx(kpis["carriedMbps"])
    assert (terminals["carriedMbps"] <= terminals["requestedMbps"]).all()
    cut_off = (terminals["requestedMbps"] > 0) & (terminals["carriedMbps"] == 0)
    assert cut_off.sum() == kpis["cutOffTerminals"]
    assert (terminals["marginDb"][cut_off] == 0).all()
    assert terminals["marginDb"].max() > 5


def test_a_search_keeps_the_safeguards_unless_they_are_off(europe: Simulation) -> None:
    start, best = europe.evaluate(), europe.optimize(**QUICK)
    assert best.kpis["carriedMbps"] > best.conventional_kpis["carriedMbps"]
    assert best.kpis["cutOffTerminals"] == best.kpis["lowMarginTerminals"] == 0
    required_db = np.minimum(start.terminals["marginDb"], 5)
    assert (best.terminals["marginDb"] >= required_db - 1e-8).all()
    assert (best.warnings, best.shortfalls.rows) == ([], [])
    assert not europe.evaluator(set={"safeguards": False}).space.has_floors


def test_the_matrices_give_each_sinr(europe: Simulation) -> None:
    result = europe.optimize(**QUICK)
    links, beams, feeds = result.links, list(europe.beams["beam"]), europe.beams["twta"]
    twtas = {twta["twta"]: twta for twta in result.twtas.rows}
    power_w = np.zeros((200, 16))
    for index, beam in enumerate(result.plan["beams"]):
        power_w[index, beam["chunks"]] = twtas[feeds[index]]["carrierPowerW"]
    own = np.array([beams.index(beam) for beam in europe.terminals["beam"]])
    carrier = links.snr_per_watt[np.arange(len(own)), own, None] * power_w[own]
    cim = np.array([10 ** (twtas[twta]["cimDb"] / 10) for twta in feeds[own]])
    sinr = carrier / (1 + links.snr_per_watt @ power_w - carrier + carrier / cim[:, None])
    np.testing.assert_allclose(np.nan_to_num(10 ** (links.sinr_db / 10)), sinr, rtol=1e-9)
    assert links.gain_dbi.shape == (len(own), 200)


def test_compare_and_schedule_give_a_result_for_each_run(tiny: Simulation, tmp_path: Path) -> None:
    table = tiny.compare(**QUICK, slot="busy", payload="power,full", optimizer=["fast", "greedy"])
    assert table.table["payload"].tolist() == ["power", "power", "full", "full"]
    assert table[2].kpis == tiny.optimize(**QUICK, slot="busy").kpis
    assert table.save(tmp_path / "table").is_file()
    day = tiny.schedule(**QUICK, out=tmp_path / "day")
    assert [result.slot for result in day] == tiny.slots
    assert len(list((tmp_path / "day/plans").iterdir())) == 2
    assert day.changes > tiny.schedule(**QUICK, change_cost=10).changes == 0


def test_a_schedule_has_the_totals_of_the_command(tiny: Simulation, command: Any) -> None:
    day, expected = tiny.schedule(**QUICK), command("schedule tiny --moves 2000 --threads 1")
    assert (list(day.data), day.totals) == (list(expected), expected["totals"])
    assert day.totals["carriedMbps"] == pytest.approx(day.table["carriedMbps"].sum())
    for kpi in ("cutOffTerminals", "lowMarginTerminals"):
        assert (day.table[kpi] <= [result.conventional_kpis[kpi] for result in day]).all()
    assert f"{day.totals['conventionalCarriedMbps']:,.1f}" in repr(day)


def test_a_failed_run_of_a_comparison_is_a_warning(europe: Simulation) -> None:
    with pytest.warns(beamplan.BeamplanWarning, match="exhaustive, sgm failed") as caught:
        table = europe.compare(**QUICK, slot="00:00", payload="full", optimizer="exhaustive,fast")
    assert (len(table), len(table.failures), caught[0].filename) == (1, 1, __file__)


def test_no_plan_exceeds_the_bound(tiny: Simulation) -> None:
    best = tiny.optimize(**QUICK)
    bound = tiny.bound(plan=best)
    assert bound.distance == pytest.approx(bound.bound - best.score)
    assert bound.distance >= 0
    assert "leastUnmetMbps" in repr(bound)


def test_a_design_can_be_opened(europe: Simulation, tmp_path: Path) -> None:
    design = europe.design(moves=1e6, threads=1, slot="19:00", pin=["B001"], out=tmp_path)
    assert design.changed
    assert design.beams["twtaAfter"][0] == design.beams["twtaBefore"][0]
    assert list(beamplan.open(tmp_path).beams["twta"]) == list(design.beams["twtaAfter"])
    assert "19:00" in design._repr_html_()


def test_an_explanation_has_numbers_where_the_json_has_strings(tiny: Simulation) -> None:
    plan = tiny.evaluate().plan
    for chunk, beam in enumerate(plan["beams"]):
        beam["chunks"] = [chunk]
    explanation = tiny.explain(plan=plan, terminal="b1")
    assert explanation.table["ciDb"].tolist() == [math.inf]
    assert explanation.findings[0] in repr(explanation)
    assert tiny.explain(beam="C").beam["beam"] == "C"


def test_an_explanation_has_the_traffic_and_margin_of_the_result(tiny: Simulation) -> None:
    explanation, terminals = tiny.explain(beam="A"), tiny.evaluate().terminals
    service, of_beam = explanation.service, terminals["beam"] == "A"
    assert sorted(service["terminal"]) == sorted(terminals["terminal"][of_beam])
    for column in ("requestedMbps", "carriedMbps", "marginDb"):
        assert sorted(service[column]) == pytest.approx(sorted(terminals[column][of_beam]))
    assert service["requiredMarginDb"] == pytest.approx(np.minimum(service["marginDb"], 5))
    for shown in (repr(explanation), explanation._repr_html_()):
        assert all(column in shown for column in ("carriedMbps", "requiredMarginDb", "sinrDb"))


def test_all_can_pass_to_another_process(tiny: Simulation, tmp_path: Path) -> None:
    assert pickle.loads(pickle.dumps(tiny)).evaluate().kpis == tiny.evaluate().kpis
    table = tiny.compare(**QUICK, slot="busy")
    copy = pickle.loads(pickle.dumps(table))
    assert copy.table == table.table
    with pytest.raises(beamplan.BeamplanError, match="evaluate its plan"):
        copy.save(tmp_path)
