/**
 * The tests that every plug-in of a kind must pass. Extend the kind's contract and return the
 * plug-in from {@link org.beamplan.contract.PluginContract#plugin}; JUnit 5 does the rest.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.beamplan.contract;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
