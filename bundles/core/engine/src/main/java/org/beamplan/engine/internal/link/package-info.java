/** The models' answers as flat tables. */
@NullMarked
package org.beamplan.engine.internal.link;

import org.jspecify.annotations.NullMarked;
