/**
 * Flies plans through time, and finds the load that a payload can carry. Start at {@link
 * org.beamplan.engine.internal.flight.FlightRun} and {@link
 * org.beamplan.engine.internal.flight.LoadSearch}.
 */
@NullMarked
package org.beamplan.engine.internal.flight;

import org.jspecify.annotations.NullMarked;
