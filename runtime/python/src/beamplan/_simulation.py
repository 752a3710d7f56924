"""Opening a scenario, and the calls on it."""

from __future__ import annotations

import contextlib
import dataclasses
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from beamplan import _jvm, _lists, _options
from beamplan._calls import Call
from beamplan._errors import InputError, Interrupted, warn
from beamplan._evaluator import Evaluator
from beamplan._flights import Flight, Sellable
from beamplan._json import from_java, plan_to_java
from beamplan._links import Links
from beamplan._options import FilePath, Settings
from beamplan._results import Bound, Comparison, Design, Explanation, Origin, Result, Schedule
from beamplan._sources import FileSource, MemorySource, anchored
from beamplan._table import Table

if TYPE_CHECKING:
    from typing_extensions import Unpack

_Saved = TypeVar("_Saved", Result, Comparison, Schedule, Design, Flight, Sellable)
_CHOSEN_BY_CALL = ("payload.", "objective.", "optimizer.", "designer.", "assigner.")
_Folders = FilePath | Iterable[FilePath] | None


def open(
    scenario: FilePath, *, set: Settings | None = None, plugins: _Folders = None
) -> Simulation:
    """Opens a scenario's file, its folder, or a built-in one: "europe200" or "tiny".

        simulation = beamplan.open("europe200", set={"link.lossDb": 7}, plugins="my-jars")

    ``set`` replaces scenario values and plug-ins' options. ``plugins`` names folders of jars.
    """
    return Simulation(FileSource(scenario), _settings(set), _folders(plugins))


def build(
    name: str,
    *,
    beams: Any,
    terminals: Any,
    demand: Any,
    slots: Sequence[str] | None = None,
    gain_dbi: ArrayLike | None = None,
    set: Settings | None = None,
    plugins: _Folders = None,
    **sections: Any,
) -> Simulation:
    """Opens a scenario that is in memory. It is checked like one from files.

    Each list has the columns of its CSV file, and is a data frame, a dictionary of columns, a list
    of dictionaries or a file's name. The demand may also be an array by beam and slot, whose
    columns ``slots`` names. ``gain_dbi`` is an array by terminal and beam, in place of an antenna
    model. The other arguments are the sections of scenario.json, such as ``band={"chunks": 4}``.
    """
    if gain_dbi is not None and "antenna" in sections:
        raise InputError("gain_dbi and antenna: give one of them, not both")
    lists = {"beams": beams, "terminals": terminals, "demand": demand}
    source = MemorySource(name, lists, slots, gain_dbi)
    settings = [*_settings(sections.pop("options", None)), *_settings(sections), *_settings(set)]
    return Simulation(source, settings, _folders(plugins))


def plugins(kind: str, *, plugins: _Folders = None) -> list[str]:
    """The ids of the plug-ins of a kind, such as "optimizer", "objective" or "payload"."""
    with _jvm.translating():
        return [str(name) for name in _jvm.library(_folders(plugins)).plugins(kind)]


def _settings(value: Settings | None) -> list[str]:
    return [anchored(setting) for setting in _options.settings(value)]


def _folders(value: _Folders) -> list[Path]:
    folders = [Path(name).expanduser().absolute() for name in _options.several(value)]
    for folder in folders:
        if not folder.is_dir():
            raise InputError(f"plugins: {folder} is not a folder")
    return folders


@dataclasses.dataclass(frozen=True)
class Prepared:
    """All that one call needs: the Java simulation with its plug-ins, and the Java request."""

    call: Call
    origin: Origin
    request: Any

    def run(self, method: str, *more: Any, cancellable: bool = False) -> Any:
        """Calls a method of the Java simulation with the request."""
        request = self.request.cancelWhen(self.call.cancelled)
        java = getattr(self.origin.simulation, method)
        return self.call.run(lambda: java(request, *more), cancellable=cancellable)


class Simulation:
    """An open scenario, from ``open`` or ``build``. Several threads may use it at once.

    The keyword arguments of each call are the options of the command with its name. A call with
    ``set``, ``plugins`` or a Python function opens the scenario again for itself.
    """

    def __init__(
        self, source: FileSource | MemorySource, settings: list[str], folders: list[Path]
    ) -> None:
        self._source, self._settings, self._folders = source, settings, folders
        self.warnings: list[str] = []
        """What was left out of the scenario's files, though it may have been meant."""
        self._java = self._open(_jvm.library(folders), [], Call())
        self.warnings = [str(sentence) for sentence in self._java.warnings()]
        self.name = str(self._java.scenario().name())
        self.slots = [str(slot.name()) for slot in self._java.scenario().slots()]
        """The names of the time slots."""

    def _open(self, library: Any, more: list[str], call: Call) -> Any:
        # A later value replaces an earlier one with the same key.
        replaced = {setting.partition("=")[0] for setting in more}
        settings = [each for each in self._settings if each.partition("=")[0] not in replaced]
        java = call.run(lambda: self._source.open(library, settings + more))
        warn(sentence for sentence in java.warnings() if str(sentence) not in self.warnings)
        return _jvm.java_class("org.beamplan.run.Simulation") @ java

    def __reduce__(self) -> tuple[Any, ...]:
        # Another process opens the scenario for itself.
        return Simulation, (self._source, self._settings, self._folders)

    def __deepcopy__(self, memo: object) -> Simulation:
        return self

    def __repr__(self) -> str:
        scenario = self._java.scenario()
        return (
            f"<Simulation {self.name!r}: {scenario.beams().size()} beams, "
            f"{scenario.terminals().size()} terminals, slots {', '.join(self.slots)}>"
        )

    @cached_property
    def beams(self) -> Table:
        """The beams, in the order of their indexes. ``build`` takes this table."""
        return _lists.beams(self._java)

    @cached_property
    def terminals(self) -> Table:
        """The terminals, in the order of the link matrices' rows. ``build`` takes this table."""
        return _lists.terminals(self._java, self.beams)

    @cached_property
    def demand(self) -> Table:
        """The demand by beam or by terminal, as the scenario has it. ``build`` takes this table."""
        return _lists.demand(self._java, self.beams, self.terminals)

    @cached_property
    def demand_mbps(self) -> NDArray[np.float64]:
        """The demand by beam and slot."""
        slots = self._java.scenario().slots()
        return np.array([from_java(slot.requestedMbps()) for slot in slots], dtype=float).T

    def evaluate(self, **options: Unpack[_options.EvaluateOptions]) -> Result:
        """Scores ``plan``, which must be feasible, or else the conventional plan."""
        given = _options.given("evaluate", options, _options.EvaluateOptions)
        return self._outcome("evaluate", given, Result)

    def optimize(self, **options: Unpack[_options.SearchOptions]) -> Result:
        """Searches for the best plan for one slot.

            simulation.optimize(slot="19:00", objective="unmet", time="2s", out="results")

        ``optimizer`` may be a function of a Search. ``objective`` may be a function of the offered
        and the requested Mbit/s by beam, and of ``dc_power_w`` if it has that parameter. Ctrl-C
        raises Interrupted, which holds the best result so far.
        """
        given = _options.given("optimize", options, _options.SearchOptions)
        return self._outcome("optimize", given, Result)

    def compare(self, **options: Unpack[_options.SearchOptions]) -> Comparison:
        """Searches once for each combination of the slots, payloads, optimizers and objectives."""
        given = _options.given("compare", options, _options.SearchOptions)
        return self._outcome("compare", given, Comparison)

    def schedule(self, **options: Unpack[_options.ScheduleOptions]) -> Schedule:
        """Plans the slots in order, each from the plan before it."""
        given = _options.given("schedule", options, _options.ScheduleOptions)
        if "change_cost" in given:
            cost = f"objective.changeCost={given['change_cost']}"
            given["set"] = [*_options.settings(given.get("set")), cost]
        return self._outcome("schedule", given, Schedule)

    def design(self, **options: Unpack[_options.DesignOptions]) -> Design:
        """Finds a better wiring, or better beams for terminals, in a budget of 30 s by default."""
        given = _options.given("design", options, _options.DesignOptions)
        if "moves" not in given:
            given.setdefault("time", 30)
        rules = _options.wiring_rules(given, self.beams["beam"])
        return self._outcome("design", given, Design, rules)

    def simulate(self, **options: Unpack[_options.SimulateOptions]) -> Flight:
        """Flies payloads beside the conventional plan, through rain, wrong forecasts and failures.

        simulation.simulate(payload="full,digital", days=365, fail="T07@36h/6h")
        """
        given = _options.given("simulate", options, _options.SimulateOptions)
        java = _options.flight_options(given)
        if isinstance(given.get("plan"), Schedule):
            java = java.follow(given.pop("plan")._java_results())
        return self._outcome("simulate", given, Flight, java)

    def capacity(self, **options: Unpack[_options.CapacityOptions]) -> Sellable:
        """Finds the most demand of this shape that each payload carries, as a ``demandScale``."""
        given = _options.given("capacity", options, _options.CapacityOptions)
        share = _options.number("share", given.get("share", 0.99))
        return self._outcome("capacity", given, Sellable, share)

    def bound(self, **options: Unpack[_options.CaseOptions]) -> Bound:
        """Proves a ceiling on the score of any plan, and gives the distance of ``plan`` from it."""
        prepared = self._prepare(_options.given("bound", options, _options.CaseOptions))
        return Bound(from_java(prepared.run("bound")), None, None)

    def explain(self, **options: Unpack[_options.ExplainOptions]) -> Explanation:
        """Says what limits ``beam`` or ``terminal``; by default the beam that lacks the most."""
        given = _options.given("explain", options, _options.ExplainOptions)
        if "beam" in given and "terminal" in given:
            raise InputError("beam and terminal: give one of them, not both")
        prepared = self._prepare(given)
        if "terminal" in given:
            java = prepared.run("explainTerminal", str(given["terminal"]))
        elif "beam" in given:
            java = prepared.run("explainBeam", str(given["beam"]))
        else:
            java = prepared.run("explain")
        explanation = Explanation(from_java(java), None, None)
        warn(explanation._warnings())
        return explanation

    def links(self, **options: Unpack[_options.CaseOptions]) -> Links:
        """The gain matrix, and each link's SINR under ``plan`` or else the conventional plan."""
        prepared = self._prepare(_options.given("links", options, _options.CaseOptions))
        return Links(prepared.run("links"))

    def evaluator(self, **options: Unpack[_options.CaseOptions]) -> PlanEvaluator:
        """An incremental evaluator that holds ``plan``, or else the conventional plan."""
        prepared = self._prepare(_options.given("evaluator", options, _options.CaseOptions))
        return PlanEvaluator(prepared.run("evaluator"), prepared)

    def _prepare(self, options: Mapping[str, Any]) -> Prepared:
        call, request = Call(), _options.request(options)
        settings, folders = _settings(options.get("set")), _folders(options.get("plugins"))
        chosen = {kind: _options.names(options.get(kind)) for kind in ("optimizer", "objective")}
        java = self._java
        if settings or folders or any(callable(each) for ids in chosen.values() for each in ids):
            library = _jvm.library(list(dict.fromkeys(self._folders + folders)))
            with _jvm.translating():
                for kind, ids in chosen.items():
                    taken = [str(name) for name in library.plugins(kind)]
                    ids[:] = [
                        call.add(kind, each, taken) if callable(each) else each for each in ids
                    ]
                java = self._open(library.with_(*call.plugins), settings, call)
        slots = [str(slot.name()) for slot in java.scenario().slots()]
        request = (
            request.slot(*map(str, _options.names(options.get("slot"), slots)))
            .payload(*map(str, _options.names(options.get("payload"))))
            .optimizer(*chosen["optimizer"])
            .objective(*chosen["objective"])
        )
        return Prepared(call, Origin(java, self._source), request)

    def _outcome(
        self, method: str, options: Mapping[str, Any], kind: Callable[..., _Saved], *more: Any
    ) -> _Saved:
        prepared = self._prepare(options)
        with _jvm.translating(), contextlib.ExitStack() as stack:
            # An unusable folder is refused before the search.
            if "out" in options:
                folder = prepared.origin.simulation.reserve(_jvm.path(options["out"]))
                stack.callback(folder.close)
                content = _jvm.java_class("org.beamplan.run.ResultFolder$Content")
                folder.check(content.valueOf(kind.__name__.upper()), prepared.request)
            java = prepared.run(method, *more, cancellable=method != "evaluate")
            outcome: _Saved = kind(from_java(java), java, prepared.origin)
            if "out" in options:
                outcome._save(folder)
        if prepared.call.interrupted:
            raise Interrupted(outcome)
        warn([*outcome._warnings(), *_unused(_options.settings(options.get("set")), outcome.data)])
        return outcome


def _unused(settings: list[str], data: dict[str, Any]) -> Iterator[str]:
    """The library takes the options of any plug-in that a later call could use. Here none comes."""
    reached = {
        key
        for run in ([data] if "provenance" in data else data["results"])
        for plugin in run["provenance"]["plugins"]
        for option in ["type", *plugin["options"]]
        for key in (f"{plugin['kind']}.{option}", f"{plugin['kind']}.{plugin['id']}.{option}")
    }
    for setting in settings:
        key = setting.partition("=")[0].strip()
        if key.startswith(_CHOSEN_BY_CALL) and key not in reached and not data.get("failures"):
            yield f"the setting {setting}: had no effect, since no plug-in of this call takes it"


class PlanEvaluator(Evaluator):
    """An evaluator outside any search. It has no budget, and also takes plans as in plan.json."""

    def __init__(self, java: Any, prepared: Prepared) -> None:
        self._plans = _jvm.java_class("org.beamplan.run.PlanEvaluator") @ java
        self._prepared = prepared
        super().__init__(java, self._plans.space(), None, prepared.call.exception)

    def feasible(self) -> bool:
        """Whether the plan is feasible with the move under way. This is cheaper than a score."""
        return bool(self._ask(self._plans.feasible))

    def plan(self) -> dict[str, Any]:
        """The plan as in plan.json."""
        return dict(from_java(self._plans.savedPlan()))

    def result(self) -> Result:
        """The plan's KPIs and tables, from the plain evaluator."""
        prepared = self._prepared
        request = prepared.request.plan(self._plans.savedPlan())
        java = dataclasses.replace(prepared, request=request).run("evaluate")
        return Result(from_java(java), java, prepared.origin)

    def _row(self, plan: Any) -> NDArray[np.int32]:
        plan = plan.plan if isinstance(plan, Result) else plan
        if not isinstance(plan, Mapping):
            return super()._row(plan)
        return np.array(self._arrays.row(self._ask(self._plans.indexed, plan_to_java(plan))))
