/**
 * The link equations in double precision, which score every reported result. {@code Delivery} says
 * what each beam and terminal gets, and {@code Lack} how far that is below their floors.
 */
@NullMarked
package org.beamplan.engine.internal.plain;

import org.jspecify.annotations.NullMarked;
