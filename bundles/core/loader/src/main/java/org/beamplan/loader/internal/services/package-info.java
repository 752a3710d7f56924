/** Finds and checks the plug-ins that running bundles offer. */
@NullMarked
package org.beamplan.loader.internal.services;

import org.jspecify.annotations.NullMarked;
