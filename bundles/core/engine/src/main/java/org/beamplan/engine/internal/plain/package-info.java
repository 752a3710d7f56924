/** The double-precision evaluator, which scores every reported result. */
@NullMarked
package org.beamplan.engine.internal.plain;

import org.jspecify.annotations.NullMarked;
