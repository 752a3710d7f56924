package org.beamplan.engine;

import java.util.List;
import java.util.Set;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.engine.internal.DefaultSimulator;
import org.beamplan.run.Bound;
import org.beamplan.run.Design;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.LinkMatrices;
import org.beamplan.run.PlanEvaluator;
import org.beamplan.run.Result;
import org.beamplan.run.TerminalResult;
import org.beamplan.run.WiringRules;
import org.jspecify.annotations.Nullable;

/**
 * A scenario whose models have been asked. Any number of threads may evaluate and search in it at
 * once. Methods throw {@link InputException} for bad input and {@link PluginFault} for a faulty
 * plug-in.
 */
public interface Simulator {
  /** Asks the antenna, amplifier, ModCod and propagation models, and reports all their problems. */
  static Simulator open(ScenarioInput input, PluginCatalog catalog) {
    return new DefaultSimulator(input, catalog);
  }

  /** The scenario. */
  Scenario scenario();

  /** The id of the payload, objective or optimizer that is used where a command names none. */
  String defaultId(PluginKind kind);

  /** What the payload with this id lets a search change. */
  Freedom freedom(String payload);

  /**
   * Checks all that a command is about to do, before it starts: slots, ids and option values, and
   * that every setting is an option of some plug-in in use.
   *
   * @param open the kinds whose settings may also be meant for a plug-in of a later call
   */
  void check(List<PlanningCase> cases, List<SearchRun> runs, Set<PluginKind> open);

  /** The same, with no later call in mind. */
  default void check(List<PlanningCase> cases, List<SearchRun> runs) {
    check(cases, runs, Set.of());
  }

  /**
   * Scores the given plan, which must be feasible. Without one it scores the payload's own start,
   * with a warning if that breaks the scenario's limits.
   */
  Result evaluate(PlanningCase target);

  /**
   * Like {@link #evaluate}, for explaining links. It also works where the conventional plan carries
   * nothing, so that β has no default. The result's SGM, score and β then mean nothing.
   */
  Result evaluateLinks(PlanningCase target);

  /** The link budgets behind {@link #evaluate}, for the terminals with these indexes. */
  List<LinkBudget> explain(PlanningCase target, List<Integer> terminals);

  /** What each terminal asks for and gets under the plan. Idle terminals are left out. */
  List<TerminalResult> terminals(PlanningCase target);

  /** A new incremental evaluator that holds the plan, or else the payload's repaired start. */
  PlanEvaluator evaluator(PlanningCase target);

  /** The links behind {@link #evaluate}, as matrices. */
  LinkMatrices links(PlanningCase target);

  /** Searches. A payload that may change nothing returns its start at once. */
  Result optimize(SearchRun run, SearchMonitor monitor);

  /** What no plan can beat in this case. */
  Bound bound(PlanningCase target);

  /**
   * Finds a better wiring for the named slots.
   *
   * @param pattern gives the payload, objective, optimizer, seed and threads, and the whole budget
   * @param designer null for the default
   */
  Design design(
      SearchRun pattern,
      List<String> slots,
      @Nullable String designer,
      WiringRules rules,
      SearchMonitor monitor);
}
