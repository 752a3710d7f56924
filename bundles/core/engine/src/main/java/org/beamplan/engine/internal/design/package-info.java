/**
 * Finds a better wiring: the rules that it must meet, the designer's task, and the comparison with
 * the old one.
 */
@NullMarked
package org.beamplan.engine.internal.design;

import org.jspecify.annotations.NullMarked;
