package org.beamplan.report.internal;

import java.nio.file.Path;
import org.beamplan.files.ReportWriter;
import org.beamplan.report.Reports;
import org.osgi.service.component.annotations.Component;

/** Lets the library write reports. */
@Component
public final class ReportService implements ReportWriter {
  @Override
  public Path write(Path directory) {
    return Reports.write(directory);
  }
}
