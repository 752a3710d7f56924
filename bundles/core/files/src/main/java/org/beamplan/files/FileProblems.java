package org.beamplan.files;

import org.beamplan.files.internal.UserText;

/** The problems of a user's file. They may quote any text, so control characters are escaped. */
public final class FileProblems extends org.beamplan.engine.Problems {
  private static final int MOST = 1_000;

  @Override
  public void add(String place, String cause) {
    super.add(UserText.printable(place), UserText.printable(cause));
  }

  /** Whether there are so many that looking for more helps nobody. */
  public boolean full() {
    return count() >= MOST;
  }
}
