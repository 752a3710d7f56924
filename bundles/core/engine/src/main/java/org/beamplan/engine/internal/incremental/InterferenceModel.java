package org.beamplan.engine.internal.incremental;

/** Works out what the move under way does to the beams' capacities, and tells their totals. */
interface InterferenceModel {
  /** The capacity of one of the units in which it counts for this beam. */
  double mbpsPerUnit(int beam);

  /** Adds every beam's capacity under the kept plan to totals that have been cleared. */
  void start();

  /** Adds up the move's effect on the beams of the TWTAs that it touches. */
  void tryOwn();

  /** After {@link #tryOwn}, adds up the move's effect on all other beams. */
  void tryOthers();

  /** After {@link #tryOthers}, makes the move part of the kept state. */
  void keep();

  /** After a move has been kept, clears out old errors. Returns whether capacities may differ. */
  boolean refresh();
}
