import datetime
import json

import pytest

import beamplan

pytestmark = pytest.mark.filterwarnings("ignore::beamplan.BeamplanWarning")


def test_a_schedule_is_flown_and_saved(tmp_path):
    simulation = beamplan.open("europe200")
    day = simulation.schedule(moves=2000, threads=1)
    hour = datetime.timedelta(hours=1)
    flight = simulation.simulate(plan=day, days=2, step=hour, fail="T07@3h/2h", out=tmp_path)
    assert list(flight.table["payload"]) == ["conventional", "full"]
    assert len(flight.terminals["terminal"]) == 4000
    assert len(flight.timeline["hours"]) == 96
    assert flight.timeline["outagePercent"][3] >= 2
    saved = json.loads((tmp_path / "simulation.json").read_text())
    assert saved["results"][1]["kpis"] == flight.data["results"][1]["kpis"]


def test_the_sellable_load_is_carried_by_its_plan():
    simulation = beamplan.open("europe200")
    load = simulation.capacity(payload="full", slot="19:00", moves=5000).data["results"][0]
    scaled = {"demandScale": load["demandScale"]}
    kpis = simulation.evaluate(plan=load["plans"]["19:00"], set=scaled).kpis
    assert kpis["carriedMbps"] >= 0.99 * kpis["requestedMbps"]


@pytest.mark.parametrize("options", [{"step": "soon"}, {"delay": 60}, {"fail": "T07"}])
def test_bad_options_are_named(options):
    with pytest.raises(beamplan.InputError, match=next(iter(options))):
        beamplan.open("tiny").simulate(slot="busy", **options)
