package org.beamplan.api.design;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.SearchSpace;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a {@link Designer} works on. It belongs to the thread that it was given to. Beams and TWTAs
 * are known by their index in the scenario.
 *
 * @since 1.1
 */
@ProviderType
public interface DesignTask {
  /** The scenario, with the wiring that the user gave. */
  Scenario scenario();

  /** The payload's chunks, operating points and limits. Its wiring is the scenario's. */
  SearchSpace space();

  /** The slots that the wiring is for. */
  List<DesignSlot> slots();

  /** A wiring that is allowed: the scenario's own, unless that breaks one of the user's rules. */
  ConnectionMatrix start();

  /**
   * Whether the TWTA may feed exactly these beams. They must be as many as it feeds now, have
   * different colours, come from TWTAs of the same size, and meet the user's rules.
   */
  boolean allows(int twta, int[] beams);

  /** Whether every TWTA may feed the beams that this wiring gives it. */
  boolean allows(ConnectionMatrix wiring);

  /**
   * Searches one slot under a wiring, with the user's optimizer and objective. Trials with equal
   * shares can be compared.
   *
   * @param slot an index into {@link #slots}
   * @param share the part of the designer's budget to spend, above 0 and at most 1
   * @return nothing if the budget is spent or the user has cancelled
   * @throws IllegalArgumentException if the wiring is not allowed
   */
  Optional<Trial> trial(ConnectionMatrix wiring, int slot, double share);

  /**
   * False once the budget is spent or the user has cancelled. A budget of moves is spent by trials
   * alone, so a loop without trials needs an end of its own.
   */
  boolean proceed();

  /** The part of the designer's budget that is spent, from 0 to 1. */
  double progress();

  /** The seeded generator, and the only source of chance that keeps a run repeatable. */
  RandomGenerator random();
}
