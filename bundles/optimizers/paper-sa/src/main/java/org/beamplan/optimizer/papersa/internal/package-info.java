/** The simulated annealing of Cocco et al. */
@NullMarked
package org.beamplan.optimizer.papersa.internal;

import org.jspecify.annotations.NullMarked;
