/** A genetic algorithm on Jenetics. */
@NullMarked
package org.beamplan.optimizer.genetic.internal;

import org.jspecify.annotations.NullMarked;
