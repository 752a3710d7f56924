/** From a scenario's files to a checked scenario, and back. */
@NullMarked
package org.beamplan.files.internal.scenario;

import org.jspecify.annotations.NullMarked;
