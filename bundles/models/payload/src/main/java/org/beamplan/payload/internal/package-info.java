/** Flexible and beam-hopping payloads. */
@NullMarked
package org.beamplan.payload.internal;

import org.jspecify.annotations.NullMarked;
