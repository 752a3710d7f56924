/** Methods that choose which beams share a TWTA. */
@Export
@Version("1.2.0")
@NullMarked
package org.beamplan.api.design;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
