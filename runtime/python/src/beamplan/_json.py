"""Results and plans pass between Java and Python as the JSON of their files."""

import json
import re
from collections.abc import Mapping
from typing import Any

from beamplan import _jvm
from beamplan._errors import InputError

_DOCUMENTS = "org.beamplan.python.Documents"
_NOT_FINITE = ("Infinity", "-Infinity", "NaN")
_UNIT = re.compile(r"(Db[A-Za-z0-9]*|Mbps|W)$")


def from_java(value: Any) -> Any:
    """A record of the library, or a list of them, as dictionaries and lists."""
    return json.loads(str(_jvm.java_class(_DOCUMENTS).json(value)), object_hook=_with_numbers)


def _with_numbers(entry: dict[str, Any]) -> dict[str, Any]:
    """The files hold infinite numbers as strings. The key's unit tells them from ids and names."""
    for key, value in entry.items():
        if type(value) is str and value in _NOT_FINITE and _UNIT.search(key):
            entry[key] = float(value)
    return entry


def plan_to_java(plan: Mapping[str, Any]) -> Any:
    """A dictionary with the keys of plan.json, checked like that file."""
    with _jvm.translating():
        return _jvm.java_class(_DOCUMENTS).plan(json.dumps(plan, default=_plain))


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, range | set | frozenset):
        return sorted(value)
    raise InputError(f"the plan: holds a {type(value).__name__}, which plan.json cannot hold")
