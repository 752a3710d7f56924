/** Timefold Solver as an optimizer, with the moves of {@code fast} and the exact evaluator. */
@NullMarked
package org.beamplan.benchmarks.timefold;

import org.jspecify.annotations.NullMarked;
