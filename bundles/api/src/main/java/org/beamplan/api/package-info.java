/** What all plug-ins share: identity, options, input files and errors. */
@Export
@Version("1.2.0")
@NullMarked
package org.beamplan.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
