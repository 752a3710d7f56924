/** The configured values of options, in files and in Configuration Admin. */
@NullMarked
package org.beamplan.loader.internal.config;

import org.jspecify.annotations.NullMarked;
