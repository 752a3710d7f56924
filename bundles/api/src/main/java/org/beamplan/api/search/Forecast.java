package org.beamplan.api.search;

import org.osgi.annotation.versioning.ProviderType;

/**
 * About how much each small move within one TWTA would change the score, its interference on other
 * beams included. Reading it is many times cheaper than an {@link Evaluator#estimate}, so it can
 * pick the few promising moves out of hundreds. It does not know which moves break a limit.
 *
 * <p>Read it between moves. It holds until the evaluator keeps a move or makes another forecast.
 *
 * @see Evaluator#forecast
 * @since 1.1
 */
@ProviderType
public interface Forecast {
  /** The gain if a chunk goes to one of the TWTA's beams, or to {@link PlanView#NONE}. */
  double ofAssign(int chunk, int beam);

  /** The gain if two chunks exchange their holders. */
  double ofSwap(int one, int other);
}
