"""Where a scenario comes from: files, or tables in memory. It can be opened more than once."""

import csv
import glob
import os
import shutil
import tempfile
import weakref
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from beamplan import _jvm
from beamplan._errors import InputError
from beamplan._options import FilePath, text

Rows = list[dict[str, str]]


class FileSource:
    """A scenario's file, its folder, or the name of a built-in one."""

    def __init__(self, scenario: FilePath) -> None:
        name = os.fspath(scenario)
        file = Path(name).expanduser()
        # Java resolves a name in the directory in which it started, so that must not decide.
        if not name or (file.name == name and not file.exists() and not _moved()):
            self._name = name
        elif file.name == name and not file.exists() and (_jvm.HOME / "scenarios" / name).is_dir():
            self._name = str(_jvm.HOME / "scenarios" / name)
        else:
            self._name = str(file.absolute())

    def open(self, library: Any, settings: Sequence[str]) -> Any:
        """The Java simulation."""
        return library.open(self._name, _jvm.java_list(settings))


class MemorySource:
    """A scenario whose lists are data frames, arrays or dictionaries."""

    def __init__(
        self, name: str, lists: Mapping[str, Any], slots: Sequence[str] | None, gain_dbi: Any
    ) -> None:
        self._name = name
        self._settings = []
        self._rows: dict[str, Rows] = {}
        for key, table in lists.items():
            if isinstance(table, str | os.PathLike):
                self._settings.append(f"{key}={text(Path(table))}")
            elif key == "demand" and _is_plain_array(table):
                self._rows[key] = self._demand_rows(np.ma.asarray(table), slots)
                slots = None
            else:
                self._rows[key] = _rows(key, table)
        if slots is not None:
            raise InputError("slots: only a demand that is a plain array takes names of slots")
        # A masked gain is no gain. The copy keeps later changes of the caller's array out.
        self._gains = (
            None if gain_dbi is None else np.ma.array(gain_dbi, float, copy=True).filled(np.nan)
        )
        self._antenna = self._write_gains()

    def __setstate__(self, state: dict[str, Any]) -> None:
        # The original's file goes when the original does, so a copy writes its own.
        self.__dict__.update(state)
        self._antenna = self._write_gains()

    def _ids(self, key: str, column: str, user: str) -> list[str]:
        ids = [row.get(column, "") for row in self._rows.get(key, [])]
        if not any(ids):
            raise InputError(f"{user}: an array needs {key} as a table with the column '{column}'")
        return ids

    def _demand_rows(self, demand: Any, slots: Sequence[str] | None) -> Rows:
        beams = self._ids("beams", "beam", "demand")
        demand = demand[:, None] if demand.ndim == 1 else demand
        if slots is None:
            slots = [f"slot{index}" for index in range(demand.shape[-1])]
        if demand.shape != (len(beams), len(set(slots))) or len(set(slots)) < len(slots):
            raise InputError(
                f"demand: must have a row for each of the {len(beams)} beams and a column for each "
                f"of {len(set(slots))} distinct slots, but has the shape {demand.shape}"
            )
        return _rows("demand", {"beam": beams, **dict(zip(slots, demand.T, strict=True))})

    def _write_gains(self) -> list[str]:
        """The settings for any gains. They name a file that lives as long as this object."""
        gains = self._gains
        if gains is None:
            return []
        beams = self._ids("beams", "beam", "gain_dbi")
        terminals = self._ids("terminals", "terminal", "gain_dbi")
        if gains.shape != (len(terminals), len(beams)):
            raise InputError(
                f"gain_dbi: must have the shape {(len(terminals), len(beams))}, by terminal and "
                f"beam, but has {gains.shape}"
            )
        folder = tempfile.mkdtemp(prefix="beamplan-gains-")
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        file = Path(folder, "gain_dbi.csv")
        with file.open("w", encoding="utf-8", newline="") as stream:
            writer = csv.writer(stream)
            writer.writerow(["terminal", *beams])
            for terminal, row in zip(terminals, gains.tolist(), strict=True):
                writer.writerow([terminal, *(gain if gain > -np.inf else "NaN" for gain in row)])
        return ["antenna.type=gain-table", f"antenna.file={file}"]

    def open(self, library: Any, settings: Sequence[str]) -> Any:
        """The Java simulation."""
        builder = _jvm.java_class("org.beamplan.run.ScenarioBuilder")(self._name)
        for setting in [*self._settings, *self._antenna, *settings]:
            key, equals, value = setting.partition("=")
            if not equals:
                raise InputError(f"the setting {setting}: must be KEY=VALUE")
            builder.set(key.strip(), value.strip())
        adders = {"beams": builder.beam, "terminals": builder.terminal, "demand": builder.demand}
        for key, rows in self._rows.items():
            for row in rows:
                java = _jvm.java_class("java.util.LinkedHashMap")()
                for column, cell in row.items():
                    java.put(column, cell)
                adders[key](java)
        return library.open(builder)


def _is_plain_array(table: Any) -> bool:
    if isinstance(table, np.ndarray):
        return table.dtype.names is None and table.ndim > 0
    return isinstance(table, list | tuple) and not all(isinstance(row, Mapping) for row in table)


def _rows(key: str, table: Any) -> Rows:
    """The rows of a frame, a structured array, a dictionary of columns or a list of rows."""
    if hasattr(table, "reset_index"):
        named = any(name is not None and name not in table for name in table.index.names)
        table = table.reset_index(drop=not named)
        if not table.columns.is_unique:
            raise InputError(f"{key}: two columns have the same name")
        table = {name: table[name].tolist() for name in table.columns}
    elif isinstance(table, np.ndarray) and table.dtype.names:
        table = {name: table[name] for name in table.dtype.names}
    if isinstance(table, Mapping):
        lengths = {name: np.shape(column)[:1] for name, column in table.items()}
        if len(set(lengths.values())) > 1 or () in lengths.values():
            found = ", ".join(
                f"{name} has {(*size, 'one value')[0]}" for name, size in lengths.items()
            )
            raise InputError(f"{key}: the columns must be lists of one length, but {found}")
        table = [dict(zip(table, row, strict=True)) for row in zip(*table.values(), strict=True)]
    if not isinstance(table, list | tuple) or not all(isinstance(row, Mapping) for row in table):
        raise InputError(
            f"{key}: must be a data frame, a dictionary of columns, a list of dictionaries or a "
            f"file's name, but is {type(table).__name__}"
        )
    if not table:
        raise InputError(f"{key}: has no rows")
    return [{text(name): text(cell) for name, cell in row.items()} for row in table]


def anchored(setting: str) -> str:
    """The setting with an absolute path, if it names a file that Java would seek elsewhere."""
    key, _, value = setting.partition("=")
    if value and not key.endswith(".type") and _moved():
        pattern = glob.escape(value.partition("#")[0]).replace("{beam}", "*")
        if any(Path(found).is_file() for found in glob.iglob(pattern)):  # noqa: PTH207
            return f"{key}={Path(value).absolute()}"
    return setting


def _moved() -> bool:
    """Whether Python has left the directory in which Java started."""
    return Path(str(_jvm.java_class("java.lang.System").getProperty("user.dir"))) != Path.cwd()
