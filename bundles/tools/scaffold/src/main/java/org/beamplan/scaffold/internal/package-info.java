/** Writes the projects of plug-ins and applications. */
@NullMarked
package org.beamplan.scaffold.internal;

import org.jspecify.annotations.NullMarked;
