/** What the loader knows of the plug-ins, for Beamplan's own commands. */
@Export(attribute = {"friend=beamplan", "mandatory:=friend"})
@Version("1.0.0")
@NullMarked
package org.beamplan.loader;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
