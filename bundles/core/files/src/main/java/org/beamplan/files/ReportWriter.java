package org.beamplan.files;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The service that draws saved results. The library calls it, and the report's bundle offers it.
 */
public interface ReportWriter {
  /** The report's file name. */
  String FILE = "report.html";

  /** Writes the report of the results that a folder holds, and returns its path. */
  Path write(Path directory);

  /** Passes each call to the service that is registered at that moment. */
  static ReportWriter current(Supplier<@Nullable ReportWriter> service) {
    return directory -> {
      ReportWriter writer = service.get();
      if (writer == null) {
        throw new IllegalStateException(
            "no report was written, because the bundle org.beamplan.report is not running");
      }
      return writer.write(directory);
    };
  }
}
