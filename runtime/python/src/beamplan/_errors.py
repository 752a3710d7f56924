"""The exceptions and the warning of this package."""

import sys
import warnings
from collections.abc import Iterable
from typing import Any


class BeamplanError(Exception):
    """The base of this package's errors."""


class InputError(BeamplanError, ValueError):
    """The input is wrong. The message has a line for each problem, with its place and cause."""


class PluginError(BeamplanError):
    """A plug-in or a Python function broke its contract. The message names it."""


class JavaError(BeamplanError, RuntimeError):
    """Java is missing or too old, cannot be used in this process, or has failed."""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped a call. ``result`` is what the call had found by then, or None."""

    def __init__(self, result: Any = None) -> None:
        super().__init__(*([] if result is None else ["the best so far is in .result"]))
        self.result = result


class BeamplanWarning(UserWarning):
    """What the commands print as a warning."""


def warn(sentences: Iterable[object]) -> None:
    """Issues each sentence as a warning, at the line that called this package."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == "beamplan":
        level, frame = level + 1, frame.f_back
    for sentence in dict.fromkeys(map(str, sentences)):
        warnings.warn(sentence, BeamplanWarning, stacklevel=level)
