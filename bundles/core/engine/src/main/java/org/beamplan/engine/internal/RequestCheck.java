package org.beamplan.engine.internal;

import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.beamplan.api.InputException;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Problems;
import org.beamplan.run.Request;

/**
 * Checks all that a call is about to do before it starts: slots, ids and option values, and that
 * every setting is an option of some plug-in in use.
 */
public record RequestCheck(Resolver resolver) {

  /**
   * Throws with all problems of these requests for one run each.
   *
   * @param methods the kinds of method that the runs use: none, the optimizer, or those of a design
   *     too
   */
  public void check(List<Request> runs, Set<PluginKind> methods) {
    PluginChoices choices = resolver.choices();
    boolean searches = methods.contains(PluginKind.OPTIMIZER);
    Problems problems = new Problems();
    Set<InstalledPlugin> inUse = Collections.newSetFromMap(new IdentityHashMap<>());
    resolver.models().asked().forEach(settings -> inUse.add(settings.plugin()));
    inUse.addAll(choices.catalog().droppedKpis());
    for (Request run : runs) {
      if (searches) {
        problems.attempt(() -> checkBounds(run));
        problems.attempt(() -> inUse.add(choices.plugin(PluginKind.OPTIMIZER, run.optimizers())));
      }
      problems.attempt(() -> inUse.add(resolver.payload(run)));
      problems.attempt(() -> inUse.add(choices.plugin(PluginKind.OBJECTIVE, run.objectives())));
    }
    boolean allKnown = problems.isEmpty();
    Predicate<PluginKind> open =
        resolver.input().caller().makesOneCall()
            ? kind -> kind != PluginKind.OPTIMIZER && methods.contains(kind)
            : PluginKind::isChosenPerCall;
    List<InstalledPlugin> all = choices.catalog().plugins();
    choices.checkAllReach(
        all.stream()
            .filter(each -> !allKnown || inUse.contains(each) || open.test(each.kind()))
            .toList(),
        problems);
    all.stream()
        .filter(inUse::contains)
        .forEach(plugin -> problems.attempt(() -> choices.settings(plugin)));
    for (Request run : runs) {
      try {
        problems.attempt(() -> resolver.resolve(run).checkScoring(searches));
      } catch (PluginFault e) {
        // A faulty plug-in fails only its own runs, when they start.
      }
    }
    problems.throwIfAny();
  }

  private void checkBounds(Request run) {
    Caller caller = resolver.input().caller();
    if (run.threads() < 1 || run.threads() > Request.MOST_THREADS) {
      throw new InputException(
          caller.field("threads"),
          "must be from 1 to " + Request.MOST_THREADS + ", but is " + run.threads());
    }
    if (run.budget() instanceof Budget.Moves moves && moves.count() < 1) {
      throw new InputException(
          caller.field("moves"), "must be at least 1, but is " + moves.count());
    }
    if (run.budget() instanceof Budget.Time time && time.limit().compareTo(Duration.ZERO) <= 0) {
      throw new InputException(caller.field("time"), "must be above 0");
    }
  }
}
