/** The loader's service, which joins the packages below this one. */
@NullMarked
package org.beamplan.loader.internal;

import org.jspecify.annotations.NullMarked;
