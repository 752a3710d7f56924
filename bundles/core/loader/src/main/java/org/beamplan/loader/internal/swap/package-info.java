/** Keeps the running bundles in step with the dropped jars. */
@NullMarked
package org.beamplan.loader.internal.swap;

import org.jspecify.annotations.NullMarked;
