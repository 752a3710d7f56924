/** Creates scenarios. */
@NullMarked
package org.beamplan.generator.internal;

import org.jspecify.annotations.NullMarked;
