/** The ground to be served, and how the satellite sees it. */
@NullMarked
package org.beamplan.generator.internal.geography;

import org.jspecify.annotations.NullMarked;
