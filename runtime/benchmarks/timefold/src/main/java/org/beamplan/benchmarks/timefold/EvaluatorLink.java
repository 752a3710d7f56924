package org.beamplan.benchmarks.timefold;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.optimizer.fast.internal.FastMoves;

/**
 * Keeps the evaluator in step with Timefold. Timefold undoes a move by setting its choices back,
 * and takes a step by making the move again and leaving it.
 */
final class EvaluatorLink {
  private final Search search;
  private final Evaluator evaluator;
  private final FastMoves moves;
  private final Runnable stop;

  /** TWTA by TWTA: its operating point, and then its chunks. */
  private final List<Choice> choices = new ArrayList<>();

  private ChoiceMove last = new ChoiceMove(List.of(), List.of());

  /** It calls {@code stop} once the budget is spent. */
  EvaluatorLink(Search search, FastMoves moves, Runnable stop) {
    this.search = search;
    this.moves = moves;
    this.stop = stop;
    evaluator = search.evaluator();
    SearchSpace space = search.space();
    List<Integer> points = IntStream.range(0, space.operatingPoints().size()).boxed().toList();
    for (int twta = 0; twta < space.twtas(); twta++) {
      List<Integer> holders = new ArrayList<>(List.of(PlanView.NONE));
      for (int index = 0; index < space.beamCount(twta); index++) {
        holders.add(space.beamOf(twta, index));
      }
      choices.add(new Choice(twta, Choice.POINT, points, evaluator));
      for (int chunk = 0; chunk < space.chunks(); chunk++) {
        choices.add(new Choice(twta, chunk, holders, evaluator));
      }
    }
  }

  List<Choice> choices() {
    return choices;
  }

  Evaluator evaluator() {
    return evaluator;
  }

  /** Keeps the last move if Timefold has taken it as a step, and otherwise forgets it. */
  void settle() {
    if (last.isMade()) {
      // Taking the step has scored the move a second time, which counts as a move too.
      search.nextMove();
      evaluator.keep();
    } else {
      evaluator.undo();
    }
  }

  /** A random move; one that changes nothing if the budget is spent. */
  ChoiceMove nextMove() {
    settle();
    List<Choice> changed = new ArrayList<>();
    List<Integer> values = new ArrayList<>();
    while (changed.isEmpty()) {
      if (!search.nextMove()) {
        stop.run();
        break;
      }
      if (moves.make()) {
        listChanges(changed, values);
      }
      evaluator.undo();
    }
    last = new ChoiceMove(changed, values);
    return last;
  }

  private void listChanges(List<Choice> changed, List<Integer> values) {
    int perTwta = search.space().chunks() + 1;
    for (int index = 0; index < moves.twtaCount(); index++) {
      int first = moves.twta(index) * perTwta;
      for (int place = first; place < first + perTwta; place++) {
        Choice choice = choices.get(place);
        int value = choice.valueIn(evaluator);
        if (value != choice.value) {
          changed.add(choice);
          values.add(value);
        }
      }
    }
  }
}
