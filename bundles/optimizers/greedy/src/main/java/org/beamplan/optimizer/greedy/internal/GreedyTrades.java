package org.beamplan.optimizer.greedy.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/**
 * Steps that a full group has no room for, such as a gateway or a pool of power. The members that
 * lose least by it make the room in the same move.
 */
final class GreedyTrades {
  /** A change with which a beam would use less, and the score lost for each unit that it saves. */
  private record Saving(int beam, int change, double lossPerUnit) {}

  private final SearchSpace space;
  private final Evaluator evaluator;
  private final StepChooser chooser;

  /** A beam's changes are numbered: first one for each chunk, then one for each point. */
  private final int changes;

  GreedyTrades(Search search, StepChooser chooser) {
    space = search.space();
    evaluator = search.evaluator();
    this.chooser = chooser;
    changes = space.chunks() + space.operatingPoints().size();
  }

  /** Offers a trade to each member of the group, and tells whether any took it. */
  boolean trade(int group) {
    List<Saving> savings = new ArrayList<>();
    for (int index = 0; index < space.memberCount(group); index++) {
      cheapestSaving(group, space.member(group, index)).ifPresent(savings::add);
    }
    savings.sort(Comparator.comparingDouble(Saving::lossPerUnit));
    boolean improved = false;
    for (int index = 0; index < space.memberCount(group); index++) {
      int beam = space.member(group, index);
      if (chooser.takeBest(
          changes,
          change -> taken(group, beam, change) > evaluator.room(group),
          change -> makeWithSavings(group, beam, change, savings))) {
        improved = true;
        savings.removeIf(
            saving -> saving.beam() == beam || taken(group, saving.beam(), saving.change()) >= 0);
      }
    }
    return improved;
  }

  private Optional<Saving> cheapestSaving(int group, int beam) {
    List<Saving> savings = new ArrayList<>();
    double score = evaluator.score();
    for (int candidate = 0; candidate < changes; candidate++) {
      int change = candidate;
      double saved = -taken(group, beam, change);
      if (saved > 0) {
        double loss = score - chooser.scoreOf(() -> make(beam, change));
        if (Double.isFinite(loss)) {
          savings.add(new Saving(beam, change, loss / saved));
        }
      }
    }
    return savings.stream().min(Comparator.comparingDouble(Saving::lossPerUnit));
  }

  private void makeWithSavings(int group, int beam, int change, List<Saving> savings) {
    make(beam, change);
    for (int index = 0; index < savings.size() && evaluator.room(group) < 0; index++) {
      Saving saving = savings.get(index);
      if (saving.beam() != beam && taken(group, saving.beam(), saving.change()) < 0) {
        make(saving.beam(), saving.change());
      }
    }
  }

  /** How much more of the group the beam uses after the change; 0 if that is not allowed. */
  private double taken(int group, int beam, int change) {
    int twta = space.twtaOf(beam);
    int point = evaluator.point(twta);
    int held = evaluator.chunkCount(beam);
    double before = space.use(group, beam, point, held);
    if (change >= space.chunks()) {
      int other = change - space.chunks();
      boolean allowed = space.freedom().points() && space.allowsPoint(other);
      return allowed ? space.use(group, beam, other, held) - before : 0;
    }
    int count = held + (evaluator.holder(twta, change) == beam ? -1 : 1);
    boolean allowed =
        space.freedom().chunks()
            && count >= space.minChunks(beam)
            && count <= space.maxChunks(beam);
    return allowed ? space.use(group, beam, point, count) - before : 0;
  }

  /** The beam frees or takes a chunk, or its TWTA goes to a point. */
  private void make(int beam, int change) {
    int twta = space.twtaOf(beam);
    if (change >= space.chunks()) {
      evaluator.setPoint(twta, change - space.chunks());
    } else {
      evaluator.assign(twta, change, evaluator.holder(twta, change) == beam ? PlanView.NONE : beam);
    }
  }
}
