package org.beamplan.optimizer.fast.internal;

import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/**
 * Finds the TWTAs that must all exchange two chunks if no beam is to land on the chunk of a close
 * neighbour. Graph colouring knows this as a Kempe chain.
 */
final class KempeChain {

  private static final int CLOSE_NEIGHBOURS = 4;

  private final SearchSpace space;
  private final Evaluator plan;

  KempeChain(Search search) {
    space = search.space();
    plan = search.evaluator();
  }

  /** Adds the chain's other TWTAs to its first one. Returns false if it gets too long. */
  boolean grow(MovedTwtas chain, int one, int other) {
    for (int index = 0; index < chain.size(); index++) {
      int twta = chain.get(index);
      if (!addInTheWay(chain, plan.holder(twta, one), one, other)
          || !addInTheWay(chain, plan.holder(twta, other), other, one)) {
        return false;
      }
    }
    return true;
  }

  /** Adds the TWTAs of the neighbours that the beam would newly meet on the other chunk. */
  private boolean addInTheWay(MovedTwtas chain, int beam, int from, int to) {
    if (beam == PlanView.NONE || plan.holder(space.twtaOf(beam), to) == beam) {
      return true;
    }
    for (int rank = Math.min(CLOSE_NEIGHBOURS, space.neighbourCount(beam)) - 1; rank >= 0; rank--) {
      int neighbour = space.neighbour(beam, rank);
      int twta = space.twtaOf(neighbour);
      if (plan.holder(twta, to) == neighbour
          && plan.holder(twta, from) != neighbour
          && !chain.contains(twta)) {
        if (chain.size() == MovedTwtas.MOST) {
          return false;
        }
        chain.add(twta);
      }
    }
    return true;
  }
}
