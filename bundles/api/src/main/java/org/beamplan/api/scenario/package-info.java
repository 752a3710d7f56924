/** A satellite, its beams, terminals and demand, as immutable values. */
@Export
@Version("1.2.0")
@NullMarked
package org.beamplan.api.scenario;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
