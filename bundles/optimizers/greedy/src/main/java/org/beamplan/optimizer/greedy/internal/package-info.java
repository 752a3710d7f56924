/** Greedy allocation. */
@NullMarked
package org.beamplan.optimizer.greedy.internal;

import org.jspecify.annotations.NullMarked;
