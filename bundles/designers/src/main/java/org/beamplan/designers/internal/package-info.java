/** Methods that choose which beams share a TWTA. */
@NullMarked
package org.beamplan.designers.internal;

import org.jspecify.annotations.NullMarked;
