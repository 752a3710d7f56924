/**
 * Runs an optimizer. {@code Supervisor} watches its threads and its budget, and {@code BestPlan}
 * keeps the plan that lacks least and scores best.
 */
@NullMarked
package org.beamplan.engine.internal.search;

import org.jspecify.annotations.NullMarked;
