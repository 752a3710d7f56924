/** Many runs, with statistics. */
@NullMarked
package org.beamplan.study.internal;

import org.jspecify.annotations.NullMarked;
