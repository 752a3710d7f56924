/** The commands that evaluate, search and explain. */
@NullMarked
package org.beamplan.commands.internal;

import org.jspecify.annotations.NullMarked;
