/** Clear sky and rain. */
@NullMarked
package org.beamplan.propagation.internal;

import org.jspecify.annotations.NullMarked;
