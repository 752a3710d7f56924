from typing import Any

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env

from beamplan import INFEASIBLE, NONE, POINT, InputError, Simulation

NAME = "beamplan/Allocation-v0"


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "options",
    [{"scenario": "europe200"}, {"scenario": "tiny", "slot": ["busy", "quiet"], "random_moves": 5}],
)
def test_it_passes_the_checker(options: Any) -> None:
    check_env(gymnasium.make(NAME, **options).unwrapped)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"payload": "power"},
        {"payload": "digital"},
        {"payload": "conventional"},
        {"set": {"limits.payloadDcW": 50}},
        {"set": {"limits.maxBlocks": 1, "floors.ofDemand": 0.3}},
    ],
)
def test_the_mask_the_reward_and_the_observation_are_right(tiny: Simulation, options: Any) -> None:
    env = gymnasium.make(NAME, scenario=tiny, **options).unwrapped
    observation, info = env.reset(seed=1)
    env.action_space.seed(1)
    judge, space = tiny.evaluator(**options), env.space
    for _ in range(60):
        moves = [
            (twta, chunk, NONE if judge.holder(twta, chunk) == beam else beam)
            for beam, twta in enumerate(space.twta_of)
            for chunk in range(space.chunks)
        ]
        held = [holder == NONE for _, _, holder in moves]
        points = [(twta, POINT, n) for twta in range(space.twtas) for n in range(space.points)]
        running = [judge.point(twta) == point for twta, _, point in points]
        scores = np.append(judge.score_moves(moves + points), judge.score())
        allowed = (scores > INFEASIBLE) & ~np.array([False] * len(moves) + running + [False])
        assert info["action_mask"].tolist() == env.action_masks().tolist() == allowed.tolist()
        assert observation["chunks"].ravel().tolist() == held
        assert observation["points"].ravel().tolist() == running
        assert observation["offered"] * space.beta_mbps == pytest.approx(judge.offered_mbps())
        action, before = env.action_space.sample(), judge.score()
        observation, reward, _, _, info = env.step(action)
        assert reward == pytest.approx(scores[action] - before if allowed[action] else 0, abs=1e-6)
        judge.load(env.plan())
        judge.keep()


def test_the_seed_decides_the_episode(tiny: Simulation) -> None:
    env = gymnasium.make(NAME, scenario=tiny, slot=tiny.slots, random_moves=20)
    starts = [env.reset(seed=seed)[1] for seed in (*range(8), 0)]
    assert {start["slot"] for start in starts} == {"busy", "quiet"}
    assert starts[0]["score"] == starts[-1]["score"] != starts[1]["score"]


def test_each_episode_starts_afresh(tiny: Simulation) -> None:
    env = gymnasium.make(NAME, scenario=tiny).unwrapped
    _, first = env.reset(seed=1)
    start = env.plan()
    env.step(first["action_mask"].argmax())
    assert env.plan() != start
    _, second = env.reset()
    assert (env.plan(), second["score"]) == (start, pytest.approx(first["score"]))


def test_an_episode_can_start_from_a_plan(tiny: Simulation) -> None:
    best = tiny.optimize(slot="quiet", moves=500, threads=1)
    env = gymnasium.make(NAME, scenario=tiny, max_episode_steps=1)
    _, info = env.reset(options={"slot": "quiet", "plan": best.plan})
    assert info["score"] == pytest.approx(best.score)
    assert env.step(env.action_space.n - 1)[1:4] == (0, False, True)
    assert env.unwrapped.result().kpis == best.kpis


def test_bad_input_is_refused(tiny: Simulation) -> None:
    with pytest.raises(TypeError, match="no option 'slots'"):
        gymnasium.make(NAME, scenario=tiny, slots=["busy"])
    env = gymnasium.make(NAME, scenario=tiny).unwrapped
    with pytest.raises(InputError, match="only 'slot' and 'plan'"):
        env.reset(options={"slots": "busy"})
    env.reset()
    with pytest.raises(InputError, match="action: must be an integer from 0 to 28"):
        env.step(-1)


def test_environments_run_side_by_side() -> None:
    envs = gymnasium.make_vec(NAME, 2, scenario="tiny", random_moves=3)
    observation, info = envs.reset(seed=[1, 2])
    assert observation["chunks"].shape == (2, 4, 4)
    assert envs.step(info["action_mask"].argmax(axis=1))[1].shape == (2,)
