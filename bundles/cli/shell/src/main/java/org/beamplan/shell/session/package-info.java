/** What the Gogo console shares with one-shot commands. */
@Export(attribute = {"friend=beamplan", "mandatory:=friend"})
@Version("1.0.0")
@NullMarked
package org.beamplan.shell.session;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
