package org.beamplan.report.study;

/**
 * The spread of a group's best scores after a share of the budget. The moves and the seconds are
 * medians.
 */
public record BandPoint(
    double moves, double seconds, double min, double q1, double median, double q3, double max) {}
