/** Reads and writes scenarios, plans and results. */
@NullMarked
package org.beamplan.files.internal;

import org.jspecify.annotations.NullMarked;
