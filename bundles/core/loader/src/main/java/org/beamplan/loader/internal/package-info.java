/** Watches the plug-in folders and lists the installed services. */
@NullMarked
package org.beamplan.loader.internal;

import org.jspecify.annotations.NullMarked;
