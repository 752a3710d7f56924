/**
 * Proves what no plan can beat. Each class leaves out something that could only make a plan worse.
 */
@NullMarked
package org.beamplan.engine.internal.bound;

import org.jspecify.annotations.NullMarked;
