package org.beamplan.optimizer.greedy.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.osgi.service.component.annotations.Component;

/**
 * Serves the worst-served beam first and always takes the best step, until no step helps. It uses
 * no random numbers, so the seed does not matter.
 */
@Component
public final class Greedy extends DeclaredPlugin implements Optimizer {

  public Greedy() {
    super("greedy", "Takes the best single step for each beam in turn, the worst served first");
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    SearchSpace space = search.space();
    StepChooser chooser = new StepChooser(search);
    GreedySteps steps = new GreedySteps(search, chooser);
    GreedyTrades trades = new GreedyTrades(search, chooser);
    boolean improved = true;
    while (improved) {
      improved = false;
      if (space.freedom().chunks()) {
        improved |= round(search, steps::resize);
      }
      // Chunks come first. A point that is chosen for a poor split makes that split hard to leave.
      if (!improved && space.freedom().points()) {
        for (int twta = 0; twta < space.twtas(); twta++) {
          improved |= steps.retune(twta);
        }
      }
      if (!improved && space.freedom().chunks()) {
        improved = round(search, steps::relocate);
      }
      if (!improved && space.freedom().chunks() && space.maxBlocks() < space.chunks()) {
        improved = round(search, steps::growBlock) || round(search, steps::moveBlock);
      }
      if (!improved) {
        for (int group = 0; group < space.groups(); group++) {
          improved |= trades.trade(group);
        }
      }
    }
    return search.best();
  }

  /** Offers a step to every beam, and tells whether any took it. */
  private static boolean round(Search search, IntPredicate step) {
    Demand demand = search.space().demand();
    double[] distance = new double[demand.beams()];
    Arrays.setAll(distance, beam -> demand.distance(beam, search.evaluator().offeredMbps(beam)));
    List<Integer> worstFirst =
        IntStream.range(0, distance.length)
            .boxed()
            .sorted(Comparator.comparingDouble(beam -> -distance[beam]))
            .toList();
    boolean improved = false;
    for (int beam : worstFirst) {
      improved |= step.test(beam);
    }
    return improved;
  }
}
