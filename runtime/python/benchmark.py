"""Measures the speed of Python loops on europe200 at 19:00. See docs/python.md."""

import random
import statistics
import time
from collections.abc import Callable

import gymnasium
import numpy as np

import beamplan

ROUNDS = 5
simulation = beamplan.open("europe200")
chance = random.Random(1)


def tried_moves(count: int) -> None:
    """A hill climber. One move in four sets a point, and the others give a chunk to a new beam."""
    evaluator = simulation.evaluator(slot="19:00")
    space, score = evaluator.space, evaluator.score()
    for _ in range(count):
        beam = chance.randrange(space.beams)
        twta = space.twta_of[beam]
        if chance.random() < 0.25:
            other = evaluator.point(twta) + chance.randrange(1, space.points)
            evaluator.set_point(twta, other % space.points)
        else:
            chunk = chance.randrange(space.chunks)
            held = evaluator.holder(twta, chunk) == beam
            evaluator.assign(twta, chunk, beamplan.NONE if held else beam)
        if evaluator.score() > score:
            evaluator.keep()
            score = evaluator.score()
        else:
            evaluator.undo()


def batched_moves(count: int) -> None:
    """Batches of 1,000 moves, each of which gives a chunk to a beam that does not hold it."""
    evaluator = simulation.evaluator(slot="19:00")
    twta_of = np.array(evaluator.space.twta_of)
    holders = evaluator.indexed_plan().holders[twta_of]
    beams, chunks = np.nonzero(holders != np.arange(len(twta_of))[:, None])
    moves = np.column_stack([twta_of[beams], chunks, beams])
    rng = np.random.default_rng(1)
    for _ in range(count // 1_000):
        evaluator.score_moves(rng.choice(moves, 1_000))


def environment_steps(count: int) -> None:
    """Random actions that the mask allows, with the usual wrappers and a reset every 1,000."""
    env = gymnasium.make("beamplan/Allocation-v0", scenario=simulation, slot="19:00")
    _, info = env.reset(seed=1)
    actions = len(info["action_mask"])
    for _ in range(count):
        while not info["action_mask"][action := chance.randrange(actions)]:
            pass
        _, _, _, truncated, info = env.step(action)
        if truncated:
            _, info = env.reset()


def measure(name: str, loop: Callable[[int], None], count: int) -> None:
    """Prints the median rates, after one round in which Java compiles."""
    loop(count)
    rates = []
    for _ in range(ROUNDS):
        wall, cpu = time.perf_counter(), time.process_time()
        loop(count)
        rates.append((count / (time.perf_counter() - wall), count / (time.process_time() - cpu)))
    by_wall, by_cpu = map(statistics.median, zip(*rates, strict=True))
    print(f"{name:<20}{by_wall:>10,.0f} a second{by_cpu:>10,.0f} a second of CPU time")


measure("Tried moves", tried_moves, 100_000)
measure("Moves in batches", batched_moves, 100_000)
measure("Environment steps", environment_steps, 20_000)
