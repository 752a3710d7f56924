/** Plans, what makes them feasible and good, and the search for them. */
@Export
@Version("1.2.0")
@NullMarked
package org.beamplan.api.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
