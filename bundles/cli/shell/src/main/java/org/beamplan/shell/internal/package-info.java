/** Runs commands, one-shot and in Gogo. */
@NullMarked
package org.beamplan.shell.internal;

import org.jspecify.annotations.NullMarked;
