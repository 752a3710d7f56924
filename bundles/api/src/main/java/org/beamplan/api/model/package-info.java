/** The physical models. Each is asked before a search starts, never during one. */
@Export
@Version("1.2.0")
@NullMarked
package org.beamplan.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
