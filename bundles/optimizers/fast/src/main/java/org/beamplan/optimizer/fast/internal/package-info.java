/** The default optimizer. */
@NullMarked
package org.beamplan.optimizer.fast.internal;

import org.jspecify.annotations.NullMarked;
