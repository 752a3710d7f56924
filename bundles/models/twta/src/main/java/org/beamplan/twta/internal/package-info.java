/** Amplifier models. */
@NullMarked
package org.beamplan.twta.internal;

import org.jspecify.annotations.NullMarked;
