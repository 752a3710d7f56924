/** From what users wrote to the values of options. */
@NullMarked
package org.beamplan.engine.internal.settings;

import org.jspecify.annotations.NullMarked;
