/** Runs an optimizer: its threads, its budget and its best plan. */
@NullMarked
package org.beamplan.engine.internal.search;

import org.jspecify.annotations.NullMarked;
