/**
 * Carries out a request. {@code Resolver} fills in its defaults and asks the plug-ins, {@code
 * Runner} makes the search, and {@code ResultBuilder} turns the plan into a result.
 */
@NullMarked
package org.beamplan.engine.internal;

import org.jspecify.annotations.NullMarked;
