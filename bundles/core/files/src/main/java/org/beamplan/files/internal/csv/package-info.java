/** CSV as people save it: from separators, headers and units to cells. */
@NullMarked
package org.beamplan.files.internal.csv;

import org.jspecify.annotations.NullMarked;
