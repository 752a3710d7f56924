package org.beamplan.files.internal.csv;

import java.util.List;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.internal.TextFile;

/**
 * A table that is about to be read.
 *
 * @param choices the user's statements that may concern it
 * @param account where the use of its columns is recorded
 */
public record TableSource(TextFile file, List<ColumnChoice> choices, TableAccount account) {
  /** The file's name in messages. */
  public String name() {
    return file.name();
  }
}
