/** Reads the user's lists of beams and terminals. */
@NullMarked
package org.beamplan.generator.internal.lists;

import org.jspecify.annotations.NullMarked;
