/**
 * The records of a study's summary.json. The study bundle writes them, and the report reads them.
 * The names of their components are the JSON keys.
 */
@Export(attribute = {"friend=beamplan", "mandatory:=friend"})
@Version("1.0.0")
@NullMarked
package org.beamplan.report.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
