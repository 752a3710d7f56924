/** Evaluates plans and runs searches. */
@NullMarked
package org.beamplan.engine.internal;

import org.jspecify.annotations.NullMarked;
