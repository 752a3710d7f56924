"""Makes a call of the library so that Ctrl-C and Python functions work during it.

Python sees a signal only on its main thread, and only while that is outside Java. So Java is called
on a worker thread. The caller's thread waits, and meanwhile runs the optimizers that are functions.
"""

import ctypes
import functools
import inspect
import math
import queue
import re
import threading
import time
from collections.abc import Callable
from typing import Any

import jpype
import numpy as np

from beamplan import _jvm
from beamplan._errors import Interrupted
from beamplan._evaluator import Search

_POLL_SECONDS = 0.1
_OBJECTIVE_GRACE_SECONDS = 5
"""How long a Python objective may keep a search from ending after Ctrl-C."""


class _Abandoned(BaseException):
    """Is raised inside a Python function for which the engine no longer waits."""


class Call:
    """One call of the library, with the Python functions that serve as its plug-ins."""

    def __init__(self) -> None:
        self.plugins: list[Any] = []
        self.interrupted = False
        self._ids: dict[tuple[str, str], Callable[..., Any]] = {}
        self._thrown = _jvm.java_class("java.util.concurrent.atomic.AtomicReference")()
        self._optimizer_error: BaseException | None = None
        self._abandoned = False
        self._cancellation_seen = threading.Event()
        # Tasks for the caller's thread, and then None when Java has returned.
        self._tasks: queue.SimpleQueue[Callable[[], None] | None] = queue.SimpleQueue()
        # The threads that are inside a Python function. The lock guards removal and abandoning.
        self._inside: list[int] = []
        self._lock = threading.Lock()

    def add(self, kind: str, function: Callable[..., Any], taken: list[str]) -> str:
        """Makes a plug-in of the function, and returns its id, which follows its name."""
        named = getattr(function, "func", function)  # A functools.partial has no name of its own.
        name = getattr(named, "__name__", type(named).__name__)
        name = re.sub(r"[^A-Za-z0-9_]", "", name)[:48] or "function"
        name = plugin_id = f"python-{name}" if name in taken else name
        number = 1
        while self._ids.get((kind, plugin_id), function) is not function:
            number += 1
            plugin_id = f"{name}-{number}"
        if (kind, plugin_id) not in self._ids:
            self._ids[kind, plugin_id] = function
            make = self._optimizer if kind == "optimizer" else self._objective
            self.plugins.append(make(plugin_id, function))
        return plugin_id

    def _optimizer(self, plugin_id: str, function: Callable[..., Any]) -> Any:
        def hand_over(search: Any, answer: Any) -> None:
            self._tasks.put(functools.partial(self._optimize, function, search, answer))

        return _jvm.java_class("org.beamplan.python.PythonOptimizer")(plugin_id, hand_over)

    def _optimize(self, function: Callable[..., Any], java_search: Any, answer: Any) -> None:
        try:
            search = Search(java_search, self.exception)
            answer.complete(search._answer(self._call(function, search)))
        except KeyboardInterrupt:
            # The engine must see the cancellation first, so that the result tells of it.
            self.interrupted = True
            self._cancellation_seen.wait(1)
        except _Abandoned:
            pass
        except BaseException as error:
            self._optimizer_error = error
        finally:
            answer.complete(java_search.best())

    def _objective(self, plugin_id: str, function: Callable[..., Any]) -> Any:
        try:
            wants_power = "dc_power_w" in inspect.signature(function).parameters
        except ValueError:
            wants_power = False

        def scorer(java_requested: Any) -> Any:
            requested = np.array(java_requested)
            requested.flags.writeable = False

            def score(offered: Any, dc_power_w: float) -> float:
                more = {"dc_power_w": float(dc_power_w)} if wants_power else {}
                return float(self._call(function, np.array(offered), requested, **more))

            return _jvm.java_class("org.beamplan.api.search.Scorer") @ score

        objective = _jvm.java_class("org.beamplan.python.PythonObjective")
        return objective(plugin_id, scorer, self._thrown)

    def _call(self, function: Callable[..., Any], *arguments: Any, **keywords: Any) -> Any:
        thread = threading.get_ident()
        self._inside.append(thread)
        try:
            if self._abandoned:
                raise _Abandoned
            return function(*arguments, **keywords)
        finally:
            with self._lock:
                self._inside.remove(thread)

    def _abandon(self, only: int | None = None) -> None:
        """Ends the functions that still run, as the engine ends the threads of a Java plug-in."""
        with self._lock:
            for thread in {each for each in self._inside if only in (None, each)}:
                ctypes.pythonapi.PyThreadState_SetAsyncExc(
                    ctypes.c_ulong(thread), ctypes.py_object(_Abandoned)
                )

    def cancelled(self) -> bool:
        """Whether the search should stop. Java asks this about twenty times a second."""
        stop = self.interrupted or bool(self._optimizer_error) or self._thrown.get() is not None
        if stop:
            self._cancellation_seen.set()
        return stop

    def exception(self, java_error: Any) -> BaseException:
        """What a Java exception stands for: a function's own exception, or Beamplan's message."""
        return self._objective_error() or _jvm.translated(java_error)

    def _objective_error(self) -> BaseException | None:
        try:
            _jvm.java_class("org.beamplan.python.PythonObjective").rethrow(self._thrown)
        except _Abandoned:
            pass
        except BaseException as error:
            return error
        return None

    def run(self, work: Callable[[], Any], *, cancellable: bool = False) -> Any:
        """Does the work on another thread, and returns its value.

        After Ctrl-C, cancellable work is awaited and ``interrupted`` is true. A second Ctrl-C ends
        the wait. Other work is left at once, and this object can then run more.
        """
        values: list[Any] = []
        errors: list[BaseException] = []
        tasks = self._tasks = queue.SimpleQueue()

        def worker() -> None:
            try:
                values.append(work())
            except jpype.JException as error:
                errors.append(_jvm.translated(error))
            except BaseException as error:
                errors.append(error)
            finally:
                if cancellable:
                    self._abandon()
                _jvm.java_class("java.lang.Thread").detach()
                tasks.put(None)

        thread = threading.Thread(target=worker, name="beamplan-call", daemon=True)
        thread.start()
        try:
            self._serve(cancellable)
        except BaseException:
            self.interrupted = self._abandoned = cancellable
            self._abandon(None if cancellable else thread.ident)
            raise
        own = self._optimizer_error or self._objective_error()
        if own is not None:
            raise own
        if errors:
            raise Interrupted() if self.interrupted else errors[0]
        return values[0]

    def _serve(self, cancellable: bool) -> None:
        has_objective = any(kind == "objective" for kind, _ in self._ids)
        deadline = math.inf
        while time.monotonic() < deadline:
            try:
                task = self._tasks.get(timeout=_POLL_SECONDS)
                if task is None:
                    return
                task()
            except (queue.Empty, _Abandoned):
                pass
            except KeyboardInterrupt:
                if self.interrupted or not cancellable:
                    raise Interrupted() from None
                self.interrupted = True
            if self.interrupted and has_objective:
                deadline = min(deadline, time.monotonic() + _OBJECTIVE_GRACE_SECONDS)
        raise Interrupted()
