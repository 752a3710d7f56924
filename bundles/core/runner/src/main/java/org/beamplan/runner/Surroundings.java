package org.beamplan.runner;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.beamplan.engine.Caller;
import org.beamplan.files.ReportWriter;

/**
 * Where the library's calls take place.
 *
 * @param home the installation, which holds the built-in scenarios
 * @param directory what relative paths are relative to
 * @param warnings hears of what a scenario's files leave in doubt, even if opening it then fails
 * @param onClose is run when the library is closed
 */
public record Surroundings(
    Path home,
    Path directory,
    Caller caller,
    ReportWriter reports,
    Consumer<String> warnings,
    Runnable onClose) {}
