package org.beamplan.commands.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The folder for a command's files. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Saves the results and report.html in this folder.")
  @Nullable Path directory;
}
