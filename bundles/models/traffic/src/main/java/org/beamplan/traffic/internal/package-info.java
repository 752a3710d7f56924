/** Traffic models for new scenarios. */
@NullMarked
package org.beamplan.traffic.internal;

import org.jspecify.annotations.NullMarked;
