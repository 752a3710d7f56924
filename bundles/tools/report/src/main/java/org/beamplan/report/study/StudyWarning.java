package org.beamplan.report.study;

import org.jspecify.annotations.Nullable;

/**
 * A warning that one run or more gave. Their texts may differ in beams and numbers.
 *
 * @param kind the warning's kind in lower case if it is about a fault of the plan, else null
 * @param runs the number of runs that gave it
 * @param file the file of the first of these runs
 * @param text what that run said
 */
public record StudyWarning(@Nullable String kind, int runs, String file, String text) {}
