/** Writes plug-in projects. */
@NullMarked
package org.beamplan.scaffold.internal;

import org.jspecify.annotations.NullMarked;
