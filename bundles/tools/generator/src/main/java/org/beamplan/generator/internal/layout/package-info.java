/** Where the beams point, their colours and their TWTAs. */
@NullMarked
package org.beamplan.generator.internal.layout;

import org.jspecify.annotations.NullMarked;
