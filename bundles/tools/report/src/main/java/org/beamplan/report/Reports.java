package org.beamplan.report;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.files.Outputs;
import org.beamplan.files.ReportWriter;
import org.beamplan.files.ResultFiles;
import org.beamplan.report.internal.Page;
import org.beamplan.report.internal.Resource;
import org.beamplan.report.internal.SavedResults;
import org.osgi.service.component.annotations.Component;

/** Writes a folder's report from the results saved in it. */
@Component
public final class Reports implements ReportWriter {

  /**
   * Builds report.html from the newest of the {@link SavedResults#SOURCES}. A missing or damaged
   * one is an {@link InputException}, and leaves an older report as it is.
   *
   * @return the report
   */
  @Override
  public Path write(Path directory) {
    Path source = ResultFiles.newest(directory, SavedResults.SOURCES);
    Page page = SavedResults.page(directory, source);
    Path report = directory.resolve(FILE);
    Outputs.protecting(List.of(source)).write(report, page::writeTo);
    return report;
  }

  /** The text of ECharts' world.js, which holds the outline and the name of each country. */
  public static String worldOutlines() {
    return Resource.text("vendor/world.js");
  }
}
