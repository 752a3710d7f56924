import gc
import json
import pickle
from typing import Any

import numpy as np
import pandas as pd
import pytest

import beamplan
from beamplan import InputError, Simulation
from beamplan._jvm import HOME

TINY = HOME / "scenarios/tiny"


@pytest.fixture
def parts() -> dict[str, Any]:
    """The arguments that rebuild the scenario "tiny" from frames."""
    values = json.loads((TINY / "scenario.json").read_text())
    del values["formatVersion"]
    for name in ("beams", "terminals", "demand"):
        values[name] = pd.read_csv(TINY / values[name])
    for name in ("antenna", "amplifier"):
        values[name]["file"] = TINY / values[name]["file"]
    return values


@pytest.mark.parametrize(
    "form",
    [
        lambda frame: frame,
        lambda frame: frame.set_index(frame.columns[0]),
        lambda frame: frame.to_dict("records"),
        lambda frame: frame.to_records(index=False),
        lambda frame: {name: frame[name].to_numpy() for name in frame},
    ],
)
def test_each_form_of_table_gives_the_same(tiny: Simulation, parts: Any, form: Any) -> None:
    lists = {name: form(parts[name]) for name in ("beams", "terminals", "demand")}
    assert beamplan.build(**parts | lists).evaluate().kpis == tiny.evaluate().kpis


def test_the_arrays_of_a_simulation_rebuild_it(tiny: Simulation, parts: Any) -> None:
    del parts["antenna"]
    arrays = {"beams": tiny.beams, "terminals": tiny.terminals, "demand": tiny.demand_mbps}
    built = beamplan.build(**parts | arrays, slots=tiny.slots, gain_dbi=tiny.links().gain_dbi)
    assert built.evaluate(slot="quiet").kpis == pytest.approx(tiny.evaluate(slot="quiet").kpis)


def test_a_masked_gain_is_no_gain(parts: Any) -> None:
    del parts["antenna"]
    gains = np.ma.array(np.full((8, 4), 40.0))
    gains[0, 1] = np.ma.masked
    built = beamplan.build(**parts, gain_dbi=gains).links().gain_dbi
    assert built[0].tolist() == pytest.approx([40, -np.inf, 40, 40])


def test_a_masked_cell_is_a_blank_one(parts: Any) -> None:
    beams = {name: parts["beams"][name].tolist() for name in parts["beams"]}
    parts["beams"] = beams | {"max_chunks": np.ma.array([3, 1, 1, 2], mask=[0, 1, 1, 0])}
    most = beamplan.build(**parts).evaluator().space.max_chunks
    assert (most[0], most[1] > 1, most[3]) == (3, True, 2)


def test_a_pickled_simulation_outlives_the_original(tiny: Simulation, parts: Any) -> None:
    del parts["antenna"]
    original = beamplan.build(**parts, gain_dbi=tiny.links().gain_dbi)
    kpis, pickled = original.evaluate().kpis, pickle.dumps(original)
    del original
    gc.collect()
    assert pickle.loads(pickled).evaluate().kpis == kpis


def test_the_tables_give_back_all_that_build_takes(parts: Any) -> None:
    parts["antenna"] = {"type": "aperture", "diameterM": 2}
    parts["propagation"] = {"type": "rain", "rainHeightKm": 3}
    more = {
        "beams": {
            "min_chunks": [0, 2, np.nan, np.nan],
            "max_chunks": [3, np.nan, np.nan, 2],
            "min_mbps": [np.nan, 10, np.nan, np.nan],
            "polarisation": ["RHCP", "RHCP", "LHCP", "LHCP"],
            "gateway": ["007", "007", "south", "south"],
            "pool": ["p", "p", "q", "q"],
            "diameter_m": [np.nan, 1.5, 2.5, np.nan],
        },
        "terminals": {"g_over_t_db_k": [14, *[np.nan] * 7], "rain_rate_mm_h": range(20, 28)},
    }
    for name, columns in more.items():
        parts[name] = parts[name].assign(**columns)
    parts["demand"] = {"terminal": ["a1", "c1"], "total": [30.0, 0], "notes": [0, 12.5]}
    first = beamplan.build(**parts)

    lists = {name: getattr(first, name) for name in ("beams", "terminals", "demand")}
    for name, columns in more.items():
        assert set(columns) <= set(lists[name])
    assert first.beams["gateway"][0] == "007"
    assert first.terminals["rain_rate_mm_h"].tolist() == list(range(20, 28))
    assert (first.demand["total"].sum(), first.demand["notes"].sum()) == (30, 12.5)
    second = beamplan.build(**parts | lists)
    assert (second.beams, second.terminals, second.demand) == tuple(lists.values())
    assert second.evaluate().kpis == first.evaluate().kpis


def test_gaps_in_a_column_are_blank_cells(parts: Any) -> None:
    parts["beams"]["max_chunks"] = [3, np.nan, np.nan, 2]
    parts["beams"]["min_mbps"] = pd.array([None, 10, None, None], dtype="Int64")
    space = beamplan.build(**parts, safeguards=False).evaluator().space
    assert (space.max_chunks[[0, 3]].tolist(), space.floor_mbps.tolist()) == ([3, 2], [0, 10, 0, 0])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"demand": [1, 2, 3]}, "demand: must have a row for each of the 4 beams"),
        ({"demand": [1, 2, -3, 4]}, r"demand \(in memory\), row 3"),
        ({"slots": ["noon"]}, "slots: only a demand that is a plain array"),
        ({"beams": {"beam": ["A", "B"], "colour": [0]}}, "beam has 2, colour has 1"),
        ({"terminals": np.zeros((8, 4))}, "terminals: must be a data frame"),
        ({"bnad": {"chunks": 4}}, "bnad"),
        ({"gain_dbi": np.zeros((8, 4))}, "gain_dbi and antenna"),
    ],
)
def test_bad_tables_are_named(parts: Any, change: Any, message: str) -> None:
    with pytest.raises(InputError, match=message):
        beamplan.build(**parts | change)


def test_names_stay_text_in_a_notebook(parts: Any) -> None:
    parts["name"] = "<script>alert(1)</script>"
    parts["demand"] = parts["demand"].rename(columns={"busy": "<img src=x>"})
    parts["beams"]["twta"] = ["<i>", "<i>", "NaN", "NaN"]
    simulation = beamplan.build(**parts)
    result = simulation.evaluate()
    assert result.twtas["twta"].tolist() == ["<i>", "NaN"]
    for shown in (result, result.beams, simulation.explain(), simulation.compare(moves=10)):
        page = shown._repr_html_()
        assert "&lt;" in page
        assert not any(tag in page for tag in ("<script", "<img", "<i>"))
