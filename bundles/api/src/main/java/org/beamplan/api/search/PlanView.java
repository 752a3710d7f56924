package org.beamplan.api.search;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Read access to a plan. Each chunk of each TWTA has at most one holder, so the beams of a TWTA
 * cannot share one. "Chunk" means the payload's {@link Resources} unit: a hop under beam hopping.
 */
@ConsumerType
public interface PlanView {
  /** The holder of an unused chunk. */
  int NONE = -1;

  /** The beam that holds this chunk of the TWTA, or {@link #NONE}. */
  int holder(int twta, int chunk);

  /** The index of the TWTA's operating point. */
  int point(int twta);
}
