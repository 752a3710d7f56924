/** Starts, isolates and removes bundles in Felix. */
@NullMarked
package org.beamplan.loader.internal.framework;

import org.jspecify.annotations.NullMarked;
