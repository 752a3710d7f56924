/** Antenna patterns. */
@NullMarked
package org.beamplan.antenna.internal;

import org.jspecify.annotations.NullMarked;
