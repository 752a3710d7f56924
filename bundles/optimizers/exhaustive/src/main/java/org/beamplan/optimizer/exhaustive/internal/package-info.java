/** Tries every plan of a small scenario. */
@NullMarked
package org.beamplan.optimizer.exhaustive.internal;

import org.jspecify.annotations.NullMarked;
