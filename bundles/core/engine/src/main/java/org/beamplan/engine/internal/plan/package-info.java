/** Which plans are feasible, and how plans are named by ids. */
@NullMarked
package org.beamplan.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
