package org.beamplan.report.study;

/** The numbers of a study's runs. */
public record RunCounts(int total, int finished, int failed) {
  /** The runs that are still to do. */
  public int left() {
    return total - finished - failed;
  }
}
