"""Rows of results as arrays, as a data frame, and as a table in a notebook."""

from __future__ import annotations

import html
import math
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import pandas

_ROWS_SHOWN = 30


class Table(Mapping[str, NDArray[Any]]):
    """A dictionary of columns, each a NumPy array. The names are the keys of the JSON files.

    ``table["offeredMbps"]`` is a column, ``table.rows`` a list of dictionaries, and
    ``table.to_frame()`` a pandas frame. A number that a row lacks is NaN in its column.
    """

    def __init__(self, rows: Iterable[Mapping[str, Any]]) -> None:
        self.rows = [_flat(row) for row in rows]
        self._names = list(dict.fromkeys(name for row in self.rows for name in row))

    def __getitem__(self, name: str) -> NDArray[Any]:
        if name not in self._names:
            raise KeyError(f"no column {name!r}; the columns are {', '.join(self._names)}")
        cells = [row.get(name) for row in self.rows]
        if all(isinstance(cell, int | float | None) for cell in cells):
            return np.array([math.nan if cell is None else cell for cell in cells])
        return np.fromiter(cells, dtype=object)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Table) and self.rows == other.rows

    def to_frame(self) -> pandas.DataFrame:
        """The table as a pandas frame."""
        try:
            import pandas
        except ImportError:
            raise ImportError("to_frame needs pandas; the columns are arrays without it") from None
        return pandas.DataFrame(dict(self))

    def _cells(self) -> list[list[str]]:
        cells = [[_text(row.get(name)) for name in self] for row in self.rows[:_ROWS_SHOWN]]
        return [self._names, *cells]

    def _rest(self) -> list[str]:
        more = len(self.rows) - _ROWS_SHOWN
        return [f"... and {more} more rows"] if more > 0 else []

    def __repr__(self) -> str:
        cells = self._cells()
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        lines = ["  ".join(map(str.rjust, line, widths)) for line in cells]
        return "\n".join([*lines, *self._rest()])

    def _repr_html_(self) -> str:
        return self._html("", [])

    def _html(self, title: str, notes: list[str]) -> str:
        header, *body = self._cells()
        rows = "".join(f"<tr>{_elements('td', line)}</tr>" for line in body)
        # The two classes keep notebooks from reading a "$" in a name as the start of a formula.
        return (
            f'<div class="tex2jax_ignore mathjax_ignore">{_elements("b", [title] if title else [])}'
            f"<table><thead><tr>{_elements('th', header)}</tr></thead><tbody>{rows}</tbody></table>"
            f"{_elements('p', [*self._rest(), *notes])}</div>"
        )


def _elements(tag: str, texts: list[str]) -> str:
    return "".join(f"<{tag}>{html.escape(text)}</{tag}>" for text in texts)


def _flat(row: Mapping[str, Any]) -> dict[str, Any]:
    """The keys of an inner dictionary, such as a TWTA's operating point, become columns."""
    flat: dict[str, Any] = {}
    for name, value in row.items():
        flat.update(value if isinstance(value, dict) else {name: value})
    return flat


def _text(cell: Any) -> str:
    if isinstance(cell, float):
        return f"{cell:.0f}" if 1e5 <= abs(cell) < 1e12 else f"{cell:.5g}"
    return "" if cell is None else str(cell)
