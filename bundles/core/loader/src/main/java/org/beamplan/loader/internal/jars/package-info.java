/** The watched folders, and the jars in them as files. */
@NullMarked
package org.beamplan.loader.internal.jars;

import org.jspecify.annotations.NullMarked;
