/** The commands that list and configure plug-ins. */
@NullMarked
package org.beamplan.commands.internal.plugins;

import org.jspecify.annotations.NullMarked;
