"""The Gymnasium environment "beamplan/Allocation-v0"."""

from __future__ import annotations

import dataclasses
import math
from typing import TYPE_CHECKING, Any

import gymnasium
import jpype.nio
import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray

from beamplan import _jvm, _options, _simulation
from beamplan._errors import InputError
from beamplan._evaluator import IndexedPlan
from beamplan._options import FilePath
from beamplan._results import Result
from beamplan._simulation import PlanEvaluator, Simulation

if TYPE_CHECKING:
    from typing_extensions import Unpack

Observation = dict[str, NDArray[Any]]


class AllocationEnv(gymnasium.Env[Observation, Any]):
    """An agent improves a plan, one change at each step. The plan is always feasible.

    With B beams, C chunks, T TWTAs and P operating points, the actions are:

    - ``beam * C + chunk`` gives the chunk to the beam, or frees it if the beam holds it;
    - ``B * C + twta * P + point`` sets the TWTA's operating point;
    - ``B * C + T * P`` changes nothing.

    The reward is the change of the score. ``info["action_mask"]`` has 1 for the actions that give
    another feasible plan, and for the last. Any other action changes nothing.

    ``random_moves`` is the number of random actions at the start of each episode. The other options
    are those of ``Simulation.evaluator``. With several slots, each episode draws one.
    """

    def __init__(
        self,
        scenario: FilePath | Simulation = "europe200",
        *,
        random_moves: int = 0,
        render_mode: None = None,
        **options: Unpack[_options.CaseOptions],
    ) -> None:
        given = _options.given("AllocationEnv", options, _options.CaseOptions)
        if render_mode is not None:
            raise InputError("render_mode: there is none; result().save(folder) writes a report")
        self._random_moves = _options.whole("random_moves", random_moves, 0, 10**9)
        if not isinstance(scenario, Simulation):
            settings, folders = given.pop("set", None), given.pop("plugins", None)
            scenario = _simulation.open(scenario, set=settings, plugins=folders)
        self.simulation = scenario
        self._prepared = scenario._prepare(given)
        slots = list(self._prepared.request.slots())
        java_scenario = self._prepared.origin.simulation.scenario()
        self._slots = [str(slot) for slot in slots or [java_scenario.busiestSlot().name()]]
        for slot in self._slots:
            self._evaluator = self._new_evaluator(slot, None)
        self.space = space = self._evaluator.space
        """The shape of the problem in the present episode."""
        self._rules_are_local = (
            not space.groups
            and math.isinf(java_scenario.limits().payloadDcW())
            # A limit on the EIRP density ties a TWTA's point to its chunks.
            and math.isinf(java_scenario.limits().eirpDensityDbwMhz())
            and all(beam.eirpDensityDbwMhz().isEmpty() for beam in java_scenario.beams())
            # A dropped payload may have a rule that ties TWTAs together.
            and all(
                plugin["bundle"] == "org.beamplan.payload"
                for plugin in self.result().provenance["plugins"]
                if plugin["kind"] == "payload"
            )
        )
        self._wait = space.beams * space.chunks + space.twtas * space.points
        capacities = spaces.Box(0, float(np.finfo(np.float32).max), (space.beams,), np.float32)
        self.action_space = spaces.Discrete(self._wait + 1)
        self.observation_space = spaces.Dict(
            chunks=spaces.Box(0, 1, (space.beams, space.chunks), np.int8),
            points=spaces.Box(0, 1, (space.twtas, space.points), np.int8),
            offered=capacities,
            requested=spaces.Box(capacities.low, capacities.high),
        )
        # Java writes into these four arrays at each step.
        self._mask = np.zeros(self._wait + 1, np.int8)
        self._chunks = np.zeros((space.beams, space.chunks), np.int8)
        self._points = np.zeros((space.twtas, space.points), np.int8)
        self._offered = np.zeros(space.beams, np.float32)
        *flags, floats = (
            jpype.nio.convertToDirectBuffer(array.reshape(-1).view(np.int8))
            for array in (self._mask, self._chunks, self._points, self._offered)
        )
        order = _jvm.java_class("java.nio.ByteOrder").nativeOrder()
        self._buffers = (*flags, floats.order(order).asFloatBuffer())
        self._step: Any = None
        self._by_slot: dict[str, tuple[PlanEvaluator, IndexedPlan]] = {}

    def _evaluator_at_start(self, slot: str, plan: Any) -> PlanEvaluator:
        """Taking an evaluator back to its start is quicker than making one."""
        if plan is not None:
            return self._new_evaluator(slot, plan)
        if slot not in self._by_slot:
            evaluator = self._new_evaluator(slot, None)
            self._by_slot[slot] = evaluator, evaluator.indexed_plan()
        evaluator, start = self._by_slot[slot]
        evaluator.load(start)
        evaluator.keep()
        return evaluator

    def _new_evaluator(self, slot: str, plan: Any) -> PlanEvaluator:
        request = self._prepared.request.slot(str(slot))
        if plan is not None:
            # The payload stays, since the spaces depend on it.
            request = request.plan(_options.plan(plan))
            request = request.payload(self._evaluator.plan()["payload"])
        prepared = dataclasses.replace(self._prepared, request=request)
        return PlanEvaluator(prepared.run("evaluator"), prepared)

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        """Starts an episode. ``options`` may give its "slot" and its starting "plan"."""
        super().reset(seed=seed)
        for name in (options or {}).keys() - {"slot", "plan"}:
            raise InputError(f"options: has '{name}', but only 'slot' and 'plan' are known")
        chosen = {"slot": self._slots[self.np_random.integers(len(self._slots))], **(options or {})}
        if seed is not None:
            # New evaluators carry no rounding errors over, so equal seeds give equal episodes.
            self._by_slot.clear()
        self._evaluator = evaluator = self._evaluator_at_start(chosen["slot"], chosen.get("plan"))
        self.space = evaluator.space
        self._requested = (self.space.requested_mbps / self.space.beta_mbps).astype(np.float32)
        episode = _jvm.java_class("org.beamplan.python.Episode")
        self._step = evaluator._ask(
            episode, evaluator._plans, self._rules_are_local, *self._buffers
        ).step
        self._score = evaluator.score()
        for _ in range(self._random_moves):
            self._act(int(self.np_random.choice(np.flatnonzero(self._mask))))
        observation, info = self._state()
        return observation, {**info, "slot": chosen["slot"]}

    def step(self, action: Any) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        """Makes one change. Only a limit on the steps ends an episode."""
        if self._step is None:
            raise gymnasium.error.ResetNeeded("call reset before step")
        index, before = int(action), self._score
        if index != action or not 0 <= index <= self._wait:
            raise InputError(f"action: must be an integer from 0 to {self._wait}, but is {action}")
        self._act(index)
        observation, info = self._state()
        return observation, self._score - before, False, False, info

    def _act(self, action: int) -> None:
        if action != self._wait and self._mask[action]:
            self._score = float(self._evaluator._ask(self._step, action))

    def _state(self) -> tuple[Observation, dict[str, Any]]:
        observation: Observation = {
            "chunks": self._chunks.copy(),
            "offered": self._offered.copy(),
            "points": self._points.copy(),
            "requested": self._requested.copy(),
        }
        return observation, {"action_mask": self._mask.copy(), "score": self._score}

    def action_masks(self) -> NDArray[np.bool_]:
        """The mask as booleans, under the name that maskable agents ask for."""
        return self._mask.astype(bool)

    def plan(self) -> dict[str, Any]:
        """The present plan, as in plan.json."""
        return self._evaluator.plan()

    def result(self) -> Result:
        """The present plan's KPIs and tables."""
        return self._evaluator.result()
