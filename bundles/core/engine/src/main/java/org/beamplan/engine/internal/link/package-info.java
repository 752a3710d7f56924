/**
 * What the models and the payload answered, as tables. {@code ModelAnswers} and {@code
 * PayloadTables} depend only on the hardware; {@code LinkTables} are for one {@code Snapshot}.
 */
@NullMarked
package org.beamplan.engine.internal.link;

import org.jspecify.annotations.NullMarked;
