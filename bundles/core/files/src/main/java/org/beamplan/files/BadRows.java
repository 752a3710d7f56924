package org.beamplan.files;

/** What becomes of the rows of a table that cannot be used. */
public enum BadRows {
  /** The table is refused. */
  REFUSED,
  /** The table is refused, and the message names the option that leaves such rows out. */
  SKIPPABLE,
  /** They are left out, and a warning counts them by cause. */
  SKIPPED
}
