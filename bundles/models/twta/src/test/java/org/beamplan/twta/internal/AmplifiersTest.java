package org.beamplan.twta.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.beamplan.api.model.Amplifier;
import org.beamplan.contract.AmplifierContract;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;

class AmplifiersTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writeFiles() throws IOException {
    Files.writeString(
        folder.resolve("points.csv"),
        "drive_db,profile,obo_db,cim_db,dc_w\n-6,2,5.1,15.4,81\n-3,2,4.1,12.2,92\n");
    Files.writeString(
        folder.resolve("curve.csv"),
        "input_db,output_db,phase_deg\n-20,-14.07,1.8\n-10,-4.81,11.1\n0,0,22.4\n6,-1.93,24.4\n");
  }

  @Nested
  class Saleh extends AmplifierContract {
    @Override
    protected Amplifier plugin() {
      return new SalehAmplifier();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("saturationW", "100");
    }
  }

  @Nested
  class Rapp extends AmplifierContract {
    @Override
    protected Amplifier plugin() {
      return new RappAmplifier();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("saturationW", "100");
    }
  }

  @Nested
  class Table extends AmplifierContract {
    @Override
    protected Amplifier plugin() {
      return new TableAmplifier();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("saturationW", "100", "file", folder.resolve("points.csv").toString());
    }
  }

  @Nested
  class Measured extends AmplifierContract {
    @Override
    protected Amplifier plugin() {
      return new MeasuredAmplifier();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("saturationW", "100", "file", folder.resolve("curve.csv").toString());
    }
  }
}
