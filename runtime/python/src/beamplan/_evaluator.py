"""The incremental evaluator, and the search that an optimizer gets."""

from __future__ import annotations

import math
import random
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from jpype import JException
from numpy.typing import ArrayLike, NDArray

from beamplan import _jvm
from beamplan._errors import InputError
from beamplan._space import SearchSpace

NONE = -1
"""The holder of a chunk that is not in use."""
POINT = -2
"""In place of a move's chunk, it marks a change of the operating point."""
INFEASIBLE = -math.inf
"""The score of an infeasible plan."""


class IndexedPlan(NamedTuple):
    """A plan as arrays of indexes."""

    holders: NDArray[np.int32]
    """By TWTA and chunk, the beam that holds it, or NONE."""
    points: NDArray[np.int32]
    """By TWTA, its operating point."""


class Evaluator:
    """A plan under change, with its score. It belongs to one thread at a time.

    Make a move of any number of changes, read the score, and then keep or undo the move:

        before = evaluator.score()
        evaluator.assign(twta, chunk, beam)
        if evaluator.score() > before:
            evaluator.keep()
        else:
            evaluator.undo()
    """

    def __init__(
        self, java: Any, space: Any, search: Any, exception: Callable[[Any], BaseException]
    ) -> None:
        self.space = SearchSpace(space)
        """The shape of the problem."""
        self._java = _jvm.java_class("org.beamplan.api.search.Evaluator") @ java
        self._arrays = _jvm.java_class("org.beamplan.python.EvaluatorArrays")(java, space, search)
        self._exception = exception
        self._moving = False
        # These are looked up once, since loops call them millions of times.
        self._assign, self._set_point = self._java.assign, self._java.setPoint
        self._score, self._undo = self._java.score, self._java.undo

    def _ask(self, method: Any, *arguments: Any) -> Any:
        try:
            return method(*arguments)
        except JException as error:
            exception = self._exception(error)
        raise exception

    def assign(self, twta: int, chunk: int, beam: int) -> None:
        """Gives a chunk of the TWTA to one of its beams, or frees it with NONE."""
        try:
            self._assign(twta, chunk, beam)
        except JException:
            raise InputError(self._assignment_fault(twta, chunk, beam)) from None
        self._moving = True

    def set_point(self, twta: int, point: int) -> None:
        """Sets the TWTA's operating point."""
        try:
            self._set_point(twta, point)
        except JException:
            raise InputError(self._point_fault(twta, point)) from None
        self._moving = True

    def load(self, plan: Any) -> None:
        """Changes whatever differs from the plan. Like any change, this awaits keep or undo."""
        java = self._to_java(plan)
        self._moving = True
        self._ask(self._java.load, java)

    def score(self) -> float:
        """The score with the move under way, or INFEASIBLE. Higher is better."""
        return float(self._ask(self._score))

    def estimate(self) -> float:
        """A cheaper score that ignores the change of interference at the other TWTAs' beams."""
        return float(self._ask(self._java.estimate))

    def penalty(self) -> float:
        """What the last score or estimate had taken off for missed floors and margins."""
        return float(self._ask(self._java.penalty))

    def is_short(self, beam: int) -> bool:
        """Whether the beam misses its floor, or one of its terminals its required margin."""
        return bool(self._ask(self._java.isShort, beam))

    def keep(self) -> None:
        """Accepts the move, which must be feasible."""
        self._ask(self._java.keep)
        self._moving = False

    def undo(self) -> None:
        """Takes back every change since the last keep."""
        self._ask(self._undo)
        self._moving = False

    def holder(self, twta: int, chunk: int) -> int:
        """The beam that holds this chunk of the TWTA, or NONE."""
        return int(self._ask(self._java.holder, twta, chunk))

    def point(self, twta: int) -> int:
        """The TWTA's operating point."""
        return int(self._ask(self._java.point, twta))

    def chunk_count(self, beam: int) -> int:
        """The number of chunks that the beam holds."""
        return int(self._ask(self._java.chunkCount, beam))

    def room(self, group: int) -> float:
        """What is left of the limit of one of ``space.groups``; negative if it is overdrawn."""
        return float(self._ask(self._java.room, group))

    def offered_mbps(self) -> NDArray[np.float64]:
        """By beam, its capacity: with the move under way if that is feasible, else without."""
        return np.array(self._ask(self._arrays.offeredMbps))

    def indexed_plan(self) -> IndexedPlan:
        """A copy of the plan, as arrays."""
        return self._from_java(self._java)

    def score_moves(self, moves: ArrayLike | Iterable[Sequence[Sequence[int]]]) -> NDArray[Any]:
        """The score that each move would give. The plan stays as it is.

        A change is ``(twta, chunk, beam)`` or ``(twta, POINT, point)``. A move is one change or a
        list of them, so an array has the shape (moves, 3) or (moves, changes, 3).
        """
        changes, starts = _changes(moves)
        self._require_no_move("score_moves")
        try:
            return np.array(self._ask(self._arrays.scoreMoves, changes.ravel(), starts))
        except (IndexError, InputError):
            for index, (twta, chunk, value) in enumerate(changes.tolist()):
                fault = (
                    self._point_fault(twta, value)
                    if chunk == POINT
                    else self._assignment_fault(twta, chunk, value)
                )
                if fault:
                    move = np.searchsorted(starts, index, side="right") - 1
                    raise InputError(f"move {move}: {fault}") from None
            raise

    def score_plans(self, plans: Iterable[Any]) -> NDArray[Any]:
        """The score of each plan, in any form that ``load`` takes. The plan stays as it is."""
        rows = [self._row(plan) for plan in plans]
        self._require_no_move("score_plans")
        return np.array(self._ask(self._arrays.scorePlans, np.array(rows, np.int32).ravel()))

    def _require_no_move(self, method: str) -> None:
        if self._moving:
            raise InputError(f"{method}: a move is under way; keep or undo it first")

    def _assignment_fault(self, twta: int, chunk: int, beam: int) -> str:
        fault = _outside("twta", twta, self.space.twtas) or _outside(
            "chunk", chunk, self.space.chunks
        )
        if fault or beam in (NONE, *self.space.beams_of[twta]):
            return fault
        return f"TWTA {twta} does not feed beam {beam}; its beams are {self.space.beams_of[twta]}"

    def _point_fault(self, twta: int, point: int) -> str:
        return _outside("twta", twta, self.space.twtas) or _outside(
            "point", point, self.space.points
        )

    def _row(self, plan: Any) -> NDArray[np.int32]:
        """The plan as the bridge takes it: the points, and then the holders."""
        space = self.space
        if not isinstance(plan, tuple | list) or len(plan) != 2:
            raise InputError(f"the plan: must be (holders, points), but is {type(plan).__name__}")
        holders, points = _indexes(plan[0], "holders"), _indexes(plan[1], "points")
        if holders.shape != (space.twtas, space.chunks) or points.shape != (space.twtas,):
            raise InputError(
                f"the plan: holders and points must have the shapes {(space.twtas, space.chunks)} "
                f"and {(space.twtas,)}, but have {holders.shape} and {points.shape}"
            )
        for twta in np.flatnonzero((points < 0) | (points >= space.points)).tolist():
            raise InputError(f"the plan: {self._point_fault(twta, points[twta])}")
        feeds = np.take(space.twta_of, holders, mode="clip") == np.arange(space.twtas)[:, None]
        sound = (holders == NONE) | (feeds & (holders >= 0) & (holders < space.beams))
        for twta, chunk in np.argwhere(~sound).tolist():
            fault = self._assignment_fault(twta, chunk, holders[twta, chunk])
            raise InputError(f"the plan: {fault}")
        return np.concatenate([points, holders.ravel()])

    def _to_java(self, plan: Any) -> Any:
        return self._arrays.plan(self._row(plan), 0)

    def _from_java(self, plan: Any) -> IndexedPlan:
        row, twtas = np.array(self._arrays.row(plan)), self.space.twtas
        return IndexedPlan(row[twtas:].reshape(twtas, self.space.chunks), row[:twtas])


def _outside(name: str, index: int, count: int) -> str:
    return "" if 0 <= index < count else f"{name} must be from 0 to {count - 1}, but is {index}"


def _indexes(values: Any, name: str) -> NDArray[np.int32]:
    array = np.asarray(values)
    if array.size and (array.dtype.kind not in "iu" or (array != array.astype(np.int32)).any()):
        raise InputError(f"{name}: must be indexes, which are small integers")
    return array.astype(np.int32)


def _changes(moves: Any) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """The changes of all moves as rows, and the row at which each move starts."""
    if not hasattr(moves, "__array__"):
        moves = [move if len(move) == 0 or np.iterable(move[0]) else [move] for move in moves]
        rows = [change for move in moves for change in move]
        sound = all(len(change) == 3 for change in rows)
        lengths = np.array([len(move) for move in moves])
    else:
        rows = array = np.asarray(moves)  # type: ignore[assignment]
        sound = array.ndim in (2, 3) and array.shape[-1] == 3
        lengths = np.full(array.shape[:1], array.shape[1] if array.ndim == 3 else 1)
    if not sound:
        raise InputError("moves: a change must be (twta, chunk, beam) or (twta, POINT, point)")
    return _indexes(rows, "moves").reshape(-1, 3), np.r_[0, lengths.cumsum()].astype(np.int32)


class Search:
    """What an optimizer gets. It searches while ``next_move()`` is true.

    It returns an IndexedPlan, or nothing for the best plan that it has kept. Each entry of a batch
    counts as a move, and entries beyond the budget score INFEASIBLE.
    """

    def __init__(self, java: Any, exception: Callable[[Any], BaseException]) -> None:
        self._java = _jvm.java_class("org.beamplan.api.search.Search") @ java
        self._next_move = self._java.nextMove
        self.evaluator = Evaluator(java.evaluator(), java.space(), java, exception)
        """It holds a feasible start at first."""
        self.space = self.evaluator.space
        """The shape of the problem."""
        seed = int(java.random().nextLong()) % 2**64
        self.random = random.Random(seed)
        """A generator that follows the seed, and is quick for single numbers."""
        self.rng = np.random.default_rng(seed)
        """A NumPy generator that follows the seed."""

    def next_move(self) -> bool:
        """Counts one move against the budget; false once that is spent or the search is stopped."""
        return bool(self._next_move())

    def progress(self) -> float:
        """The part of the budget that is spent, from 0 to 1."""
        return float(self._java.progress())

    def best(self) -> IndexedPlan:
        """The best plan kept so far, the start included."""
        return self.evaluator._from_java(self._java.best())

    def best_score(self) -> float:
        """The score of that plan."""
        return float(self._java.bestScore())

    def adapt_floor_penalty(self) -> None:
        """Lets an annealer pass through plans that miss a floor. Call it every few hundred moves.

        Read the score and the plan afresh afterwards.
        """
        self.evaluator._ask(self._java.adaptFloorPenalty)

    def _answer(self, returned: Any) -> Any:
        return self._java.best() if returned is None else self.evaluator._to_java(returned)
