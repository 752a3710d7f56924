/** How Beamplan's own bundles add commands. */
@Export(attribute = {"friend=beamplan", "mandatory:=friend"})
@Version("1.0.0")
@NullMarked
package org.beamplan.shell;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
