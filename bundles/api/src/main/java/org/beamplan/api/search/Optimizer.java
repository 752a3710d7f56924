package org.beamplan.api.search;

import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A method of search. It knows no payload or objective by name. */
@ConsumerType
public interface Optimizer extends Plugin {
  /**
   * Searches until {@link Search#nextMove} says stop, or nothing is left to try.
   *
   * @return a feasible plan, usually {@link Search#best}
   * @throws org.beamplan.api.InputException to refuse the problem
   */
  Plan optimize(Search search, Settings settings);
}
