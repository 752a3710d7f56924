/** Sets of ModCods. */
@NullMarked
package org.beamplan.modcod.internal;

import org.jspecify.annotations.NullMarked;
