package org.beamplan.runner;

import java.nio.file.Path;
import org.beamplan.engine.Caller;
import org.beamplan.files.ReportWriter;

/**
 * Where the library's calls take place.
 *
 * @param home the installation, which holds the built-in scenarios
 * @param directory what relative paths are relative to
 * @param singleCall whether a scenario is opened for one call only, as by a built-in command. Each
 *     setting must then reach a plug-in of that call.
 */
public record Surroundings(
    Path home, Path directory, Caller caller, boolean singleCall, ReportWriter reports) {}
