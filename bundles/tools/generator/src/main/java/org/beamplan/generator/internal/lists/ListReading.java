package org.beamplan.generator.internal.lists;

import org.beamplan.files.BadRows;
import org.beamplan.files.Sampling;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.geography.SatelliteView;

/** How the lists of one {@code init} are read. */
public record ListReading(
    UserFiles files, SatelliteView view, Sampling sampling, BadRows badRows) {}
