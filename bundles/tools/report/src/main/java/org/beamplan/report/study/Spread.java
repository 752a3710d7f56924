package org.beamplan.report.study;

/**
 * A sample's median with its confidence interval, and the five numbers of its box plot.
 *
 * @param coverage the true level of the interval from low to high. Five values or fewer cannot
 *     reach 95%; their interval is their whole range.
 */
public record Spread(
    double median,
    double low,
    double high,
    double coverage,
    double min,
    double q1,
    double q3,
    double max) {}
