/** The command line of {@code init}: its options, their parser and what it prints. */
@NullMarked
package org.beamplan.generator.internal.command;

import org.jspecify.annotations.NullMarked;
