/**
 * What the Python package needs beyond the library: JSON, and loops that would be slow if each of
 * their calls came from Python. This is not public API. Its tests are those of the Python package.
 */
@NullMarked
package org.beamplan.python;

import org.jspecify.annotations.NullMarked;
