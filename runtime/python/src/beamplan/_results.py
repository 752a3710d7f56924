"""What the calls return. Each holds ``data``, which is what its command prints with --json."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any, Generic, TypeVar

from beamplan import _jvm
from beamplan._calls import Call
from beamplan._errors import BeamplanError, warn
from beamplan._json import from_java
from beamplan._links import Links
from beamplan._options import FilePath
from beamplan._table import Table

T = TypeVar("T")


@dataclasses.dataclass(frozen=True)
class Origin:
    """The Java simulation that gave an outcome, and what must live as long as that is used."""

    simulation: Any
    source: object


class _Key(Generic[T]):
    """An attribute that gives the value of a key of ``data``; None if the key is absent."""

    def __init__(self, key: str, convert: Callable[[Any], T] = lambda value: value) -> None:
        self._key, self._convert = key, convert

    def __get__(self, outcome: _Outcome | None, owner: type) -> T:
        return self if outcome is None else self._convert(outcome.data.get(self._key))  # type: ignore[return-value]


class _Outcome:
    def __init__(self, data: dict[str, Any], java: Any, origin: Origin | None) -> None:
        self.data = data
        """Everything, as dictionaries and lists with the keys of the JSON files."""
        self._java, self._origin = java, origin

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.data, None, None)

    def _simulation(self) -> Any:
        if self._origin is None:
            raise BeamplanError(
                "a copied or unpickled result has only its data; evaluate its plan to get the rest"
            )
        return self._origin.simulation

    def _warnings(self) -> list[str]:
        return list(self.data.get("warnings", []))

    def _summary(self) -> tuple[str, Table, list[str]]:
        """A title, a table and notes."""
        raise NotImplementedError

    def __repr__(self) -> str:
        title, table, notes = self._summary()
        return "\n".join([title, repr(table), *notes])

    def _repr_html_(self) -> str:
        title, table, notes = self._summary()
        return table._html(title, notes)


class _Savable(_Outcome):
    def save(self, folder: FilePath) -> Path:
        """Saves what the command's --out saves, and returns the path of report.html."""
        simulation = self._simulation()
        with _jvm.translating(), simulation.reserve(_jvm.path(folder)) as reserved:
            self._save(reserved)
        return Path(folder).expanduser() / "report.html"

    def _save(self, reserved: Any) -> None:
        reserved.save(self._java)
        warn(reserved.warnings())


class Result(_Savable):
    """One plan for one slot, scored by the plain evaluator."""

    scenario = _Key[str]("scenario")
    slot = _Key[str]("slot")
    payload = _Key[str]("payload")
    objective = _Key[str]("objective")
    score = _Key[float]("score")
    kpis = _Key[dict[str, float]]("kpis")
    conventional_kpis = _Key[dict[str, float]]("conventionalKpis")
    plan = _Key[dict[str, Any]]("plan")
    """The plan as in plan.json."""
    search = _Key[dict[str, Any] | None]("search")
    """How the search went; None if the plan was only evaluated."""
    provenance = _Key[dict[str, Any]]("provenance")
    warnings = _Key[list[str]]("warnings")
    beams = _Key("beams", Table)
    twtas = _Key("twtas", Table)
    modcods = _Key("modcods", Table)
    shortfalls = _Key("shortfalls", Table)
    convergence = _Key("search", lambda search: Table(search["convergence"] if search else []))

    @cached_property
    def terminals(self) -> Table:
        """Each terminal's traffic, margin and predicted outage, unless it is idle."""
        simulation = self._simulation()
        return Table(Call().run(lambda: from_java(simulation.terminals(self._java))))

    @cached_property
    def carriers(self) -> Table:
        """Each carrier's frequency, power and EIRP, as in carriers.csv."""
        simulation = self._simulation()
        return Table(Call().run(lambda: from_java(simulation.carriers(self._java))))

    @cached_property
    def links(self) -> Links:
        """The gain matrix, and each link's SINR under this plan."""
        simulation = self._simulation()
        request = _jvm.java_class("org.beamplan.run.Request").defaults()
        request = request.slot(self.slot).plan(self._java.plan())
        return Links(Call().run(lambda: simulation.links(request)))

    def _summary(self) -> tuple[str, Table, list[str]]:
        title = f"{self.scenario} at {self.slot}, payload {self.payload}"
        notes = [f"Score under {self.objective}: {self.score:.6g}", *self.warnings]
        if self.search:
            title += f", {self.search['optimizer']} after {self.search['moves']:,} moves"
            if "stoppedEarly" in self.search:
                notes.append(f"Stopped early: {self.search['stoppedEarly']}")
        rows = (
            {
                "KPI": kpi["label"],
                "Unit": kpi["unit"],
                "This plan": f"{self.kpis[kpi['id']]:.{kpi['decimals']}f}",
                "Conventional": f"{self.conventional_kpis[kpi['id']]:.{kpi['decimals']}f}",
            }
            for kpi in self.data["kpiDefinitions"]
        )
        return title, Table(rows), notes


class Comparison(_Savable):
    """Several runs. Iterating or indexing gives their results."""

    failures = _Key[list[dict[str, str]]]("failures")
    """The runs that gave no result, each with its cause."""

    @cached_property
    def results(self) -> list[Result]:
        """The runs that gave a result, in order."""
        entries = self.data["results"]
        javas = [None] * len(entries) if self._java is None else self._java.results()
        return [Result(*each, self._origin) for each in zip(entries, javas, strict=True)]

    @property
    def table(self) -> Table:
        """A row for each result, with its score and KPIs."""
        return Table(
            {
                "slot": result.slot,
                "payload": result.payload,
                "optimizer": (result.search or {}).get("optimizer"),
                "objective": result.objective,
                "score": result.score,
                **{key: n for key, n in (result.search or {}).items() if key == "changes"},
                **result.kpis,
            }
            for result in self
        )

    def __iter__(self) -> Iterator[Result]:
        return iter(self.results)

    def __getitem__(self, index: int) -> Result:
        return self.results[index]

    def __len__(self) -> int:
        return len(self.results)

    def _run_warnings(self) -> list[str]:
        """Java tells each matter once for all slots. An unpickled copy has only the sentences."""
        if self._java is None:
            return [sentence for result in self for sentence in result.warnings]
        runs = _jvm.java_class("org.beamplan.run.Comparison")(self._java.runs())
        return [str(sentence) for sentence in runs.warnings()]

    def _warnings(self) -> list[str]:
        failed = "{slot}, {payload}, {optimizer}, {objective} failed: {cause}"
        return [
            *self._run_warnings(),
            *(failed.format(**run) for run in self.failures if run["reason"] != "cancelled"),
        ]

    def _summary(self) -> tuple[str, Table, list[str]]:
        title = f"{len(self)} of {len(self) + len(self.failures)} runs gave a result"
        return title, self.table, list(dict.fromkeys(self._warnings()))


class Schedule(Comparison):
    """The plans of a day."""

    changes = _Key[int]("changes")
    """How often a chunk or an operating point changes from one plan to the next."""
    totals = _Key[dict[str, float]]("totals")
    """The sums over the slots: requestedMbps, carriedMbps and conventionalCarriedMbps."""

    def _java_results(self) -> Any:
        self._simulation()  # This refuses a copy, which has only its data.
        return self._java.results()

    def _summary(self) -> tuple[str, Table, list[str]]:
        title, table, notes = super()._summary()
        totals = (
            "Summed over the slots, {carriedMbps:,.1f} of {requestedMbps:,.1f} Mbit/s are carried; "
            "the conventional plan carries {conventionalCarriedMbps:,.1f}"
        )
        return title, table, [totals.format(**self.totals), *notes]


class Design(_Savable):
    """A new wiring and what it gains. ``save`` writes the rewired scenario, for ``open``."""

    changed = _Key[bool]("changed")
    """False if the scenario's own wiring is kept, because no better one was found."""
    warnings = _Key[list[str]]("warnings")
    beams = _Key("beams", Table)
    """Each beam's TWTA before and after."""
    terminals = _Key("terminals", Table)
    """Each terminal's beam, traffic and margin before and after, if terminals could move."""

    @property
    def table(self) -> Table:
        """A row for each slot, with the score and the carried traffic before and after."""
        return Table(
            {
                **slot,
                "before": slot["before"]["score"],
                "after": slot["after"]["score"],
                "carriedBeforeMbps": slot["before"]["kpis"]["carriedMbps"],
                "carriedAfterMbps": slot["after"]["kpis"]["carriedMbps"],
            }
            for slot in self.data["slots"]
        )

    def _summary(self) -> tuple[str, Table, list[str]]:
        parts = " and ".join(self.data["changes"]) + (" changed" if self.changed else " kept")
        title = f"{self.data['scenario']}: {parts}; scores under {self.data['objective']}"
        return title, self.table, self.warnings


class Bound(_Outcome):
    """What no plan can beat in one slot."""

    bound = _Key[float | None]("bound")
    """A score that no plan exceeds; None if none is known for the objective."""
    distance = _Key[float | None]("distance")
    """The bound less the score of the given plan."""
    least_unmet_mbps = _Key[float]("leastUnmetMbps")
    least_shortfall_mbps = _Key[float]("leastShortfallMbps")
    twtas = _Key("twtas", Table)
    """The TWTAs that cannot serve all their beams at once."""
    beams = _Key("beams", Table)
    """The beams that no plan can serve."""
    floors = _Key("floors", Table)
    """The TWTAs that cannot meet all their beams' floors."""

    def _summary(self) -> tuple[str, Table, list[str]]:
        figures = {key: value for key, value in self.data.items() if isinstance(value, float)}
        title = "{scenario} at {slot}, payload {payload}, objective {objective}".format(**self.data)
        return title, Table([figures]), [self.data["noBound"]] if self.bound is None else []


class Explanation(_Outcome):
    """Why a beam or a terminal gets what it gets."""

    beam = _Key[dict[str, Any]]("beam")
    chunks = _Key[list[int]]("chunks")
    limited_by = _Key[str | None]("limitedBy")
    findings = _Key[list[str]]("findings")
    terminals = _Key[list[dict[str, Any]]]("terminals")
    """The link budget of each terminal."""

    @property
    def service(self) -> Table:
        """A row for each terminal, with its traffic and the margin before it loses its link."""
        traffic = ("requestedMbps", "carriedMbps", "offeredMbps")
        keys = ("terminal", *traffic, "marginDb", "requiredMarginDb")
        return Table({key: budget[key] for key in keys} for budget in self.terminals)

    @property
    def table(self) -> Table:
        """A row for each terminal on each chunk. Its margin is that over the ModCod's threshold."""
        return Table(
            {
                "terminal": budget["terminal"],
                "chunk": link["chunk"],
                "cnDb": budget["cnDb"],
                "ciDb": link["ciDb"],
                "cimDb": budget["cimDb"],
                "sinrDb": link["sinrDb"],
                "modcod": link.get("modcod", {}).get("name", "none"),
                **{key: link[key] for key in ("marginDb", "limitedBy", "offeredMbps")},
            }
            for budget in self.terminals
            for link in budget["chunks"]
        )

    def _summary(self) -> tuple[str, Table, list[str]]:
        title = "Beam {beam} gets {offeredMbps:.1f} of {requestedMbps:.1f} Mbit/s"
        return title.format(**self.beam), self.service, self.findings

    def __repr__(self) -> str:
        return f"{super().__repr__()}\n{self.table!r}"

    def _repr_html_(self) -> str:
        return super()._repr_html_() + self.table._repr_html_()
