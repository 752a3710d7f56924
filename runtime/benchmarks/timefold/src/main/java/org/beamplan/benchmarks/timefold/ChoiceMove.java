package org.beamplan.benchmarks.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Gives new values to some choices. */
public final class ChoiceMove extends AbstractMove<Allocation> {
  private static final String VARIABLE = "value";

  private final List<Choice> choices;
  private final List<Integer> values;

  ChoiceMove(List<Choice> choices, List<Integer> values) {
    this.choices = choices;
    this.values = values;
  }

  boolean isMade() {
    return !choices.isEmpty() && choices.get(0).value.equals(values.get(0));
  }

  @Override
  public boolean isMoveDoable(ScoreDirector<Allocation> director) {
    return true;
  }

  @Override
  protected void doMoveOnGenuineVariables(ScoreDirector<Allocation> director) {
    for (int index = 0; index < choices.size(); index++) {
      Choice choice = choices.get(index);
      director.beforeVariableChanged(choice, VARIABLE);
      choice.value = values.get(index);
      director.afterVariableChanged(choice, VARIABLE);
    }
  }

  /** An endless supply of the moves of {@code fast}. */
  public static final class Factory implements MoveIteratorFactory<Allocation, ChoiceMove> {
    @Override
    public long getSize(ScoreDirector<Allocation> director) {
      return Integer.MAX_VALUE;
    }

    @Override
    public Iterator<ChoiceMove> createOriginalMoveIterator(ScoreDirector<Allocation> director) {
      throw new UnsupportedOperationException("the moves have no order");
    }

    @Override
    public Iterator<ChoiceMove> createRandomMoveIterator(
        ScoreDirector<Allocation> director, Random random) {
      return Stream.generate(director.getWorkingSolution().link::nextMove).iterator();
    }
  }
}
