/** Says why a plan is infeasible, repairs a start, and converts plans to and from their ids. */
@NullMarked
package org.beamplan.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
