/**
 * What a program calls to evaluate and optimize plans, and the results that it gets. Start at
 * {@link org.beamplan.run.Beamplan}.
 *
 * <p>Results are immutable records. Only Beamplan constructs them, and a later release may add
 * components, so do not call their constructors.
 */
@Export
@Version("1.2.0")
@NullMarked
package org.beamplan.run;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
