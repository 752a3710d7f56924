"""The keyword arguments, which are the options of the commands, and their Java request."""

from __future__ import annotations

import datetime
import difflib
import numbers
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypedDict

import numpy as np

from beamplan import _jvm
from beamplan._errors import InputError
from beamplan._json import plan_to_java

if TYPE_CHECKING:
    from beamplan._evaluator import IndexedPlan, Search
    from beamplan._results import Result, Schedule

FilePath = str | os.PathLike[str]
Settings = Mapping[str, Any] | str | Iterable[str]
Names = str | Iterable[str]
Span = str | float | datetime.timedelta
Objective = str | Callable[..., float]
Optimizer = str | Callable[["Search"], "IndexedPlan | None"]

_MISSING_TYPES = ("NAType", "NaTType", "MaskedConstant")
_MOST_MOVES = 10**15
_YEAR_SECONDS = 365 * 86_400


class ScenarioOptions(TypedDict, total=False):
    """The options of every call. None stands for the default."""

    set: Settings | None
    plugins: FilePath | Iterable[FilePath] | None
    slot: Names | None
    payload: Names | None
    objective: Objective | Iterable[Objective] | None


class CaseOptions(ScenarioOptions, total=False):
    """The options of a call that takes a plan."""

    plan: Mapping[str, Any] | Result | Schedule | FilePath | None


class EvaluateOptions(CaseOptions, total=False):
    """The options of evaluate."""

    out: FilePath | None


class BudgetOptions(TypedDict, total=False):
    """The options of a call that searches."""

    optimizer: Optimizer | Iterable[Optimizer] | None
    time: Span | None
    moves: float | str | None
    seed: int | None
    threads: int | None
    check: bool | None
    out: FilePath | None


class SearchOptions(CaseOptions, BudgetOptions, total=False):
    """The options of optimize and compare."""


class ScheduleOptions(SearchOptions, total=False):
    """The options of schedule."""

    change_cost: float | None


class ExplainOptions(CaseOptions, total=False):
    """The options of explain."""

    beam: str | None
    terminal: str | None


class DesignOptions(ScenarioOptions, BudgetOptions, total=False):
    """The options of design."""

    designer: str | None
    pin: Names | None
    max_distance: float | None
    within: Names | None
    change: Names | None
    max_moved: int | None
    least_share: float | None


class SimulateOptions(SearchOptions, total=False):
    """The options of simulate. The plan may also be a schedule, or its folder."""

    days: float | None
    step: Span | None
    spread: float | None
    replan: Span | None
    delay: Span | None
    fail: Names | None


class CapacityOptions(ScenarioOptions, BudgetOptions, total=False):
    """The options of capacity."""

    share: float | None


def given(method: str, options: Mapping[str, Any], kind: Any) -> dict[str, Any]:
    """The options that are not None. One that the TypedDict lacks is refused."""
    known = sorted(kind.__optional_keys__)
    for name in options.keys() - set(known):
        close = difflib.get_close_matches(name, known, 1)
        hint = f"did you mean '{close[0]}'?" if close else f"it takes {', '.join(known)}"
        raise TypeError(f"{method}() has no option '{name}'; {hint}")
    return {name: value for name, value in options.items() if value is not None}


def several(value: Any) -> list[Any]:
    """One value or several, as a list."""
    if value is None:
        return []
    return list(value) if np.iterable(value) and not isinstance(value, str) else [value]


def names(value: Any, known: Iterable[str] = ()) -> list[Any]:
    """The same, with texts split at commas as by the commands, unless they are known names."""
    whole = set(known)
    result: list[Any] = []
    for item in several(value):
        if callable(item):
            result.append(item)
        else:
            text = str(item)
            result += [text] if text in whole else [part.strip() for part in text.split(",")]
    return result


def settings(value: Settings | None) -> list[str]:
    """KEY=VALUE for each setting. Inner dictionaries give keys with dots."""
    if not isinstance(value, Mapping):
        return [str(item) for item in several(value)]
    result = []
    for key, item in value.items():
        if isinstance(item, Mapping):
            result += [f"{key}.{inner}" for inner in settings(item)]
        elif item is not None:
            result.append(f"{key}={','.join(map(text, several(item)))}")
    return result


def text(value: Any) -> str:
    """A value as it would stand in a file. A missing one is blank."""
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, os.PathLike):
        return str(Path(value).expanduser().absolute())
    if value is None or type(value).__name__ in _MISSING_TYPES or value != value:
        return ""
    # A column of whole numbers with a gap is one of floats in pandas.
    return str(value).removesuffix(".0") if isinstance(value, float | np.floating) else str(value)


def request(options: Mapping[str, Any]) -> Any:
    """The Java request with the plan and the budget."""
    java = _jvm.java_class("org.beamplan.run.Request").defaults()
    if "moves" in options and "time" in options:
        raise InputError("moves and time: give one budget, not both")
    if "moves" in options:
        java = java.moves(whole("moves", options["moves"], 1, _MOST_MOVES))
    if "time" in options:
        java = java.time(_jvm.java_class("java.time.Duration").ofMillis(_millis(options["time"])))
    if "seed" in options:
        java = java.seed(whole("seed", options["seed"], -(2**63), 2**63 - 1))
    if "threads" in options:
        java = java.threads(whole("threads", options["threads"], 1, 1024))
    if "designer" in options:
        java = java.designer(str(options["designer"]))
    if "plan" in options:
        java = java.plan(plan(options["plan"]))
    return java.checked(bool(options.get("check")))


def plan(value: Any) -> Any:
    """What a Java request takes for a plan: a saved plan or a path."""
    if isinstance(value, str | os.PathLike):
        return _jvm.path(value)
    data = getattr(value, "data", value)
    if not isinstance(data, Mapping):
        raise InputError(
            "plan: must be a dictionary as in plan.json, a result or a file's name, "
            f"but is {type(value).__name__}"
        )
    return plan_to_java(data["plan"] if isinstance(data.get("plan"), Mapping) else data)


def whole(name: str, value: Any, least: int, most: int) -> int:
    """A whole number within bounds, which may be written as 1e6."""
    try:
        number = value if isinstance(value, numbers.Integral) else float(value)
        if not isinstance(value, bool) and number == int(number) and least <= int(number) <= most:
            return int(number)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"{name}: must be a whole number from {least} to {most:,}, but is {value!r}")


def _millis(time: Any) -> int:
    seconds = time.total_seconds() if isinstance(time, datetime.timedelta) else time
    if isinstance(seconds, bool) or not isinstance(seconds, int | float | np.number):
        seconds = _jvm.java_class("org.beamplan.files.Durations").seconds(str(time)).orElse(0.0)
    if not 1e-3 <= seconds <= _YEAR_SECONDS:
        raise InputError(
            f'time: must be from 1ms to a year, such as "500ms", "10s", "2m" or 2.5 (seconds), '
            f"but is {time!r}"
        )
    return round(float(seconds) * 1e3)


def wiring_rules(options: Mapping[str, Any], beams: Iterable[str]) -> Any:
    """The Java rules of a design."""
    rules = _jvm.java_class("org.beamplan.run.WiringRules").none()
    rules = rules.pin(*names(options.get("pin"), beams)).within(*names(options.get("within")))
    rules = rules.change(*names(options.get("change", "wiring")))
    rules = rules.maxMoved(whole("max_moved", options.get("max_moved", 2**31 - 1), 0, 2**31 - 1))
    rules = rules.leastShare(number("least_share", options.get("least_share", 1)))
    return rules.maxDistanceKm(number("max_distance", options.get("max_distance", np.inf)))


def number(name: str, value: Any) -> float:
    """The value of an option that must be a number."""
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise InputError(f"{name}: must be a number, but is {value!r}")
    return float(value)


def flight_options(options: Mapping[str, Any]) -> Any:
    """The Java options of a flight."""
    durations = _jvm.java_class("org.beamplan.files.Durations")
    java = _jvm.java_class("org.beamplan.run.FlightOptions").defaults()

    def span(name: str, default: Any) -> Any:
        value = options.get(name)
        seconds = value.total_seconds() if isinstance(value, datetime.timedelta) else value
        return default if value is None else durations.parse(str(seconds), name)

    if "delay" in options and "replan" not in options:
        raise InputError("delay: has no effect without replan")
    with _jvm.translating():
        java = java.step(span("step", java.step()))
        java = java.replan(span("replan", None), span("delay", java.delay()))
        for fault in several(options.get("fail")):
            java = durations.withFault(java, str(fault), "fail")
    java = java.spread(number("spread", options.get("spread", java.spread())))
    return java.days(number("days", options["days"])) if "days" in options else java
