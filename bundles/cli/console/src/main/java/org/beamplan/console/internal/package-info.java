/** The Felix Gogo shell, with Beamplan's commands in scope {@code beamplan}. */
@NullMarked
package org.beamplan.console.internal;

import org.jspecify.annotations.NullMarked;
