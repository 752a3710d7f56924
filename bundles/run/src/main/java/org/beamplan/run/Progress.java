package org.beamplan.run;

/**
 * How far a search has come.
 *
 * @param index its place among the runs of the call, from 0
 * @param count the number of runs of the call
 * @param fraction the part of its budget that is spent, from 0 to 1
 * @param bestScore NaN during a design, whose searches are of different slots
 * @since 1.1
 */
public record Progress(
    int index,
    int count,
    String slot,
    String payload,
    String optimizer,
    String objective,
    double fraction,
    double bestScore) {}
