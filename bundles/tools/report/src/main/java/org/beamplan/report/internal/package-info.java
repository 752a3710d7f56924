/** Writes the HTML report. */
@NullMarked
package org.beamplan.report.internal;

import org.jspecify.annotations.NullMarked;
