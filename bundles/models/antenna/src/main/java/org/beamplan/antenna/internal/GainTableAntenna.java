package org.beamplan.antenna.internal;

import java.nio.file.Path;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Scenario;
import org.osgi.service.component.annotations.Component;

/** Gains from a table with a row for each terminal and a column for each beam. */
@Component
public final class GainTableAntenna extends DeclaredPlugin implements Antenna {
  private static final Option<Path> FILE =
      Option.path("file", "CSV with a column 'terminal' and a column in dBi for each beam");

  public GainTableAntenna() {
    super(
        "gain-table",
        "Each beam's gain at each terminal, from a CSV file",
        FILE,
        FillValues.OPTION);
  }

  @Override
  public Gains gains(Scenario scenario, Settings settings) {
    double[][] gains = GainTable.read(settings.get(FILE), scenario, settings);
    return (beam, terminal) -> gains[terminal][beam];
  }
}
