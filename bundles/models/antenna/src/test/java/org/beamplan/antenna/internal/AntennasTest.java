package org.beamplan.antenna.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Sight;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.contract.AntennaContract;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;

class AntennasTest {
  @TempDir Path folder;

  private static double gainDbi(Beam beam, Position at) {
    double north = at.latitudeDeg() - beam.centre().latitudeDeg();
    double east = at.longitudeDeg() - beam.centre().longitudeDeg();
    return 52 - 2 * (north * north + east * east);
  }

  @Nested
  class Aperture extends AntennaContract {
    @Override
    protected Antenna plugin() {
      return new ApertureAntenna();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("diameterM", "3.2");
    }
  }

  @Nested
  class Table extends AntennaContract {
    @BeforeEach
    void writeTable() throws IOException {
      StringBuilder text = new StringBuilder("terminal");
      scenario().beams().forEach(beam -> text.append(',').append(beam.id()));
      for (Terminal terminal : scenario().terminals()) {
        text.append('\n').append(terminal.id());
        scenario()
            .beams()
            .forEach(beam -> text.append(',').append(gainDbi(beam, terminal.position())));
      }
      Files.writeString(folder.resolve("gains.csv"), text);
    }

    @Override
    protected Antenna plugin() {
      return new GainTableAntenna();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("file", folder.resolve("gains.csv").toString());
    }
  }

  @Nested
  class Grasp extends AntennaContract {
    @BeforeEach
    void writeGrid() throws IOException {
      int beams = scenario().beams().size();
      StringBuilder text =
          new StringBuilder("++++\n1\n" + beams + " 3 2 1\n" + "0 0\n".repeat(beams));
      for (Beam beam : scenario().beams()) {
        Sight centre = scenario().link().sight(beam.centre());
        double u = -centre.east();
        double v = centre.north();
        text.append("%s %s %s %s%n21 21 0%n".formatted(u - 0.01, v - 0.01, u + 0.01, v + 0.01));
        for (int row = -10; row <= 10; row++) {
          for (int column = -10; column <= 10; column++) {
            text.append(500 * Math.exp(-0.05 * (row * row + column * column))).append(" 0 0 0\n");
          }
        }
      }
      Files.writeString(folder.resolve("all.grd"), text);
    }

    @Override
    protected Antenna plugin() {
      return new GraspAntenna();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("files", folder.resolve("all.grd").toString());
    }
  }

  @Nested
  class Grid extends AntennaContract {
    @BeforeEach
    void writeGrids() throws IOException {
      for (Beam beam : scenario().beams()) {
        List<String> lines = new ArrayList<>(List.of("lat,lon,gain_dbi"));
        for (int latitude = 42; latitude <= 52; latitude++) {
          for (int longitude = 4; longitude <= 17; longitude++) {
            double gainDbi = gainDbi(beam, new Position(latitude, longitude));
            lines.add(latitude + "," + longitude + "," + (gainDbi < 10 ? Double.NaN : gainDbi));
          }
        }
        Files.write(folder.resolve(beam.id() + ".txt"), lines);
      }
    }

    @Override
    protected Antenna plugin() {
      return new GainGridAntenna();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("files", folder.toString());
    }
  }
}
