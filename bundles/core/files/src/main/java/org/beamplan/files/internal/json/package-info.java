/** JSON text, trees and records. */
@NullMarked
package org.beamplan.files.internal.json;

import org.jspecify.annotations.NullMarked;
