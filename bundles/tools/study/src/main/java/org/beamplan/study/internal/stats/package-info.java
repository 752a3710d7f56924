/** Statistics that assume nothing about the distribution of a search's results. */
@NullMarked
package org.beamplan.study.internal.stats;

import org.jspecify.annotations.NullMarked;
