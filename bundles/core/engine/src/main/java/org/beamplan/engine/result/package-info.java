/** Results as plain data that hold no plug-in class. The components' names are the JSON keys. */
@Export(attribute = {"friend=beamplan", "mandatory:=friend"})
@Version("1.0.0")
@NullMarked
package org.beamplan.engine.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
