from typing import Any

import numpy as np
import pytest

from beamplan import INFEASIBLE, NONE, POINT, InputError, Simulation


def test_kept_moves_agree_with_the_plain_evaluator(europe: Simulation) -> None:
    evaluator = europe.evaluator(slot="19:00")
    start, rng = evaluator.score(), np.random.default_rng(1)
    for beam, chunk in rng.integers([200, 16], size=(2_000, 2)):
        before = evaluator.score()
        evaluator.assign(evaluator.space.twta_of[beam], chunk, beam)
        if evaluator.score() > before:
            evaluator.keep()
        else:
            evaluator.undo()
    result = europe.evaluate(slot="19:00", plan=evaluator.plan())
    assert start < evaluator.score() == pytest.approx(result.score, abs=1e-3)
    assert evaluator.result().kpis == result.kpis
    np.testing.assert_allclose(evaluator.offered_mbps(), result.beams["offeredMbps"], rtol=0.02)


def test_a_beam_below_a_safeguard_is_short_and_costs_a_penalty(tiny: Simulation) -> None:
    guarded, free = tiny.evaluator(), tiny.evaluator(set={"safeguards": False})
    assert guarded.space.has_floors
    assert (guarded.score(), guarded.penalty()) == (pytest.approx(free.score()), 0)
    beam = guarded.holder(0, 0)
    assert not guarded.is_short(beam)
    for evaluator in (guarded, free):
        evaluator.assign(0, 0, NONE)
        evaluator.keep()
    assert (guarded.is_short(beam), free.is_short(beam)) == (True, False)
    assert free.score() - guarded.score() == pytest.approx(guarded.penalty())
    assert guarded.penalty() > 0


def test_a_batch_of_moves_equals_single_ones(tiny: Simulation) -> None:
    evaluator = tiny.evaluator()
    moves = [[(0, 2, 0)], [(1, POINT, 0)], [(0, 0, NONE), (0, 1, NONE)], [(0, 0, 1), (1, POINT, 2)]]
    start, expected = evaluator.plan(), []
    for move in moves:
        for twta, chunk, value in move:
            if chunk == POINT:
                evaluator.set_point(twta, value)
            else:
                evaluator.assign(twta, chunk, value)
        expected.append(evaluator.score())
        evaluator.undo()
    assert expected[2] == INFEASIBLE
    assert evaluator.score_moves(moves).tolist() == expected
    assert evaluator.score_moves([(0, 2, 0), (1, POINT, 0)]).tolist() == expected[:2]
    assert evaluator.score_moves(np.array(moves[:2])[:, 0]).tolist() == expected[:2]
    assert evaluator.score_moves(np.array(moves[2:])).tolist() == expected[2:]
    assert evaluator.score_moves([]).size == evaluator.score_plans([]).size == 0
    assert evaluator.plan() == start


def test_a_batch_of_plans_takes_every_form(tiny: Simulation) -> None:
    best, evaluator = tiny.optimize(moves=2_000, threads=1), tiny.evaluator()
    start = evaluator.score()
    indexed = tiny.evaluator(plan=best).indexed_plan()
    dark = (np.full_like(indexed.holders, NONE), indexed.points)
    scores = evaluator.score_plans([best, best.plan, indexed, dark])
    assert scores.tolist() == pytest.approx([best.score] * 3 + [INFEASIBLE])
    assert evaluator.score() == start
    evaluator.load(indexed)
    assert evaluator.plan() == best.plan


@pytest.mark.parametrize(
    ("method", "arguments", "message"),
    [
        ("assign", (0, 0, 2), r"TWTA 0 does not feed beam 2; its beams are \[0, 1\]"),
        ("assign", (-1, 0, 0), "twta must be from 0 to 1, but is -1"),
        ("assign", (0, 4, 0), "chunk must be from 0 to 3, but is 4"),
        ("set_point", (0, 6), "point must be from 0 to 5, but is 6"),
        ("score_moves", ([(0, 2, 0), (0, 9, 0)],), "move 1: chunk must be"),
        ("score_moves", ([(0, 2)],), "a change must be"),
        ("score_moves", (np.zeros((2, 3)),), "must be indexes"),
        ("load", (([[0]], [0]),), "must have the shapes"),
        ("load", (([[0, 0, 1, 1], [2, 2, 3, 9]], [0, 0]),), "does not feed beam 9"),
    ],
)
def test_bad_indexes_change_nothing(
    tiny: Simulation, method: str, arguments: Any, message: str
) -> None:
    evaluator = tiny.evaluator()
    start = evaluator.plan()
    with pytest.raises(InputError, match=message):
        getattr(evaluator, method)(*arguments)
    assert evaluator.plan() == start


def test_a_batch_does_not_discard_a_move_under_way(tiny: Simulation) -> None:
    evaluator = tiny.evaluator()
    evaluator.assign(0, 2, 0)
    with pytest.raises(InputError, match="keep or undo it first"):
        evaluator.score_moves([(1, POINT, 0)])
    assert evaluator.holder(0, 2) == 0
