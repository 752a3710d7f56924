package org.beamplan.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An open scenario. Any number of threads may use it at once. Each call uses the plug-ins as they
 * are when it begins.
 *
 * <pre>{@code
 * Simulation simulation = beamplan.open("europe200");
 * Result best = simulation.optimize(Request.defaults().slot("19:00").time(Duration.ofSeconds(2)));
 * Result atNight = simulation.evaluate(Request.defaults().slot("00:00").plan(best.plan()));
 * simulation.save(best, Path.of("results"));
 * }</pre>
 *
 * @since 1.1
 */
@ProviderType
public interface Simulation {
  /** The scenario as it was read. */
  Scenario scenario();

  /**
   * The further columns of the list "beams" or "terminals" that a model reads, such as {@code
   * diameter_m}. Each has its filled cells by index: numbers if its name ends in a unit, else
   * texts.
   *
   * @since 1.2
   */
  Map<String, Map<Integer, Object>> modelColumns(String list);

  /** What was left out of the scenario's files, though it may have been meant. */
  List<String> warnings();

  /**
   * The request with the payload, optimizer and objective filled in that {@link #optimize} would
   * use.
   */
  Request withDefaults(Request request);

  /**
   * Checks every search that the request names, without starting one.
   *
   * @throws InputException with all the problems
   */
  void check(Request request);

  /** Scores the request's plan, which must be feasible, or else the conventional plan. */
  Result evaluate(Request request);

  /** Explains the beam that has the most unmet demand under the request's plan. */
  Explanation explain(Request request);

  /** Gives the link budgets of a beam's terminals, and says what limits the beam. */
  Explanation explainBeam(Request request, String beam);

  /** Gives the link budget of one terminal, and says what limits it. */
  Explanation explainTerminal(Request request, String terminal);

  /** What each terminal asks for and gets under a result's plan. Idle terminals are left out. */
  List<TerminalResult> terminals(Result result);

  /**
   * The carriers of a result's plan, beam by beam. A failed beam has none.
   *
   * @since 1.2
   */
  List<Carrier> carriers(Result result);

  /**
   * * Searches for the best plan. A cancelled search returns its best plan so far, and so does one
   * whose thread is interrupted.
   */
  Result optimize(Request request);

  /**
   * Searches once for each combination of the request's slots, payloads, optimizers and objectives.
   * By default it takes all slots and the payloads conventional, power, bandwidth and full. A run
   * that fails does not stop the others.
   *
   * <pre>{@code
   * Comparison table = simulation.compare(Request.defaults().objective("sgm", "unmet").moves(50_000));
   * }</pre>
   */
  Comparison compare(Request request);

  /**
   * Plans the request's slots in order, by default all. Each search starts from the plan before it,
   * and the setting {@code objective.changeCost} charges for leaving that plan.
   */
  Schedule schedule(Request request);

  /**
   * Finds one wiring, which says which beams share a TWTA, for the request's slots together; by
   * default for all. It then searches every slot under the old and the new wiring, and keeps the
   * old one unless the new one is better. Where the rules say so, it also or only moves terminals
   * to other beams. The request's budget is for all of this. If cancelled, it keeps the best wiring
   * so far.
   *
   * @throws InputException if no wiring meets the rules
   */
  Design design(Request request, WiringRules rules);

  /**
   * Proves a ceiling on the score of any plan, and finds what no plan can serve. If the request has
   * a plan, the result gives its distance from the ceiling.
   *
   * <pre>{@code
   * Bound bound = simulation.bound(Request.defaults().slot("19:00").plan(best.plan()));
   * System.out.println("At most " + bound.distance() + " is left to gain");
   * }</pre>
   */
  Bound bound(Request request);

  /**
   * Flies the request's payloads beside the conventional plan, through the same weather, demand and
   * failures. It holds the request's plan if there is one. A plan's file may also be a schedule's
   * folder. Each search has one thread, and by default a budget of moves, so the result does not
   * depend on the request's threads.
   *
   * @since 1.2
   */
  Flight simulate(Request request, FlightOptions options);

  /**
   * Finds for each payload, to 1%, the largest multiple of the demand at which each slot carries
   * this share of it within the floors. The request's budget is for each of the many searches.
   *
   * @since 1.2
   */
  Sellable capacity(Request request, double share);

  /** A new incremental evaluator that holds the request's plan, for a program's own search. */
  PlanEvaluator evaluator(Request request);

  /** The gain matrix, and each link's SINR under the request's plan. */
  LinkMatrices links(Request request);

  /**
   * Reserves a folder for this simulation's results, so that an unusable one is refused before a
   * long search.
   *
   * @throws InputException if it cannot be written to, or is in use
   */
  ResultFolder reserve(Path folder);

  /** Saves a result, its plan and its report in a folder, in place of the run that it held. */
  default void save(Result result, Path folder) {
    try (ResultFolder reserved = reserve(folder)) {
      reserved.save(result);
    }
  }

  /** Saves a comparison and its report in a folder, in place of the run that it held. */
  default void save(Comparison comparison, Path folder) {
    try (ResultFolder reserved = reserve(folder)) {
      reserved.save(comparison);
    }
  }

  /** Saves the scenario with a design's wiring in a folder, with design.json and the report. */
  default void save(Design design, Path folder) {
    try (ResultFolder reserved = reserve(folder)) {
      reserved.save(design);
    }
  }

  /** Saves a schedule, its plans and its report in a folder, in place of the run that it held. */
  default void save(Schedule schedule, Path folder) {
    try (ResultFolder reserved = reserve(folder)) {
      reserved.save(schedule);
    }
  }

  /** Saves a flight, its tables and its report in a folder, in place of the run that it held. */
  default void save(Flight flight, Path folder) {
    try (ResultFolder reserved = reserve(folder)) {
      reserved.save(flight);
    }
  }

  /**
   * Saves sellable loads, their plans and their report in a folder, in place of the run that it
   * held.
   */
  default void save(Sellable sellable, Path folder) {
    try (ResultFolder reserved = reserve(folder)) {
      reserved.save(sellable);
    }
  }
}
