/** Key performance indicators: the figures by which a plan is reported. */
@Export
@Version("1.2.0")
@NullMarked
package org.beamplan.api.kpi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
