package org.beamplan.modcod.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.beamplan.api.model.ModCodSet;
import org.beamplan.contract.ModCodContract;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;

class ModCodSetsTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writeTable() throws IOException {
    Files.writeString(
        folder.resolve("modem.csv"), "modcod,efficiency,esn0_db\nfast,3,11\nsafe,0.5,-2\n");
  }

  @Nested
  class DvbS2 extends ModCodContract {
    @Override
    protected ModCodSet plugin() {
      return new DvbS2ModCods();
    }
  }

  @Nested
  class DvbS2x extends ModCodContract {
    @Override
    protected ModCodSet plugin() {
      return new DvbS2xModCods();
    }
  }

  @Nested
  class Table extends ModCodContract {
    @Override
    protected ModCodSet plugin() {
      return new TableModCods();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("file", folder.resolve("modem.csv").toString());
    }
  }
}
