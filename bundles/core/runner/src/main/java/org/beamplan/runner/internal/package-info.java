/** The parts of the library's calls. */
@NullMarked
package org.beamplan.runner.internal;

import org.jspecify.annotations.NullMarked;
