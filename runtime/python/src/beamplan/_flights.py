"""What simulate and capacity return."""

from __future__ import annotations

from functools import cached_property

from beamplan._json import from_java
from beamplan._results import _Key, _Savable
from beamplan._table import Table


class Flight(_Savable):
    """What each payload gave over time."""

    warnings = _Key[list[str]]("warnings")

    @property
    def table(self) -> Table:
        """A row for each payload, the conventional one first. ``data`` also has the intervals."""
        return Table({"payload": run["payload"], **run["kpis"]} for run in self.data["results"])

    @property
    def terminals(self) -> Table:
        """A row for each payload and terminal, as in availability.csv."""
        return Table(
            {"payload": run["payload"], **terminal}
            for run in self.data["results"]
            for terminal in run["terminals"]
        )

    @cached_property
    def timeline(self) -> Table:
        """A row for each payload and span of time, as in timeline.csv."""
        self._simulation()  # This refuses a copy, which has only its data.
        rows = []
        for run in self._java.results():
            series = from_java(run.timeline())
            hours = series.pop("seconds") / 3600
            for index, figures in enumerate(zip(*series.values(), strict=True)):
                span = dict(zip(series, figures, strict=True))
                rows.append({"payload": str(run.payload()), "hours": index * hours, **span})
        return Table(rows)

    def _summary(self) -> tuple[str, Table, list[str]]:
        title = "{scenario}: {days:g} days in steps of {stepSeconds:g} s".format(**self.data)
        return title, self.table, self.warnings


class Sellable(_Savable):
    """The most demand that each payload can carry. ``data`` also has the plans."""

    warnings = _Key[list[str]]("warnings")

    @property
    def table(self) -> Table:
        """A row for each payload."""
        return Table(
            {key: value for key, value in load.items() if key != "plans"}
            for load in self.data["results"]
        )

    def _summary(self) -> tuple[str, Table, list[str]]:
        title = "{scenario}: the most demand of which {share:.2%} is carried".format(**self.data)
        return title, self.table, self.warnings
