package org.beamplan.generator.internal.lists;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.api.Column;
import org.beamplan.files.BadRows;
import org.beamplan.files.DemandFile;
import org.beamplan.files.Sampling;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.geography.SatelliteView;

/** How the lists of one {@code init} are read. */
public record ListReading(UserFiles files, SatelliteView view, Sampling sampling, BadRows badRows) {
  DemandFile open(Path file, List<Column> columns, boolean timed) {
    return new DemandFile(files, file, columns, timed, badRows);
  }
}
