package org.beamplan.propagation.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beamplan.api.model.Weather;
import org.beamplan.contract.WeatherContract;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;

class WeatherTest {
  @TempDir Path folder;

  @Nested
  class Clear extends WeatherContract {
    @Override
    protected Weather plugin() {
      return new ClearWeather();
    }
  }

  @Nested
  class Rainy extends WeatherContract {
    @Override
    protected Weather plugin() {
      return new RainWeather();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("rainRateMmH", "30", "rainHeightKm", "3");
    }
  }

  @Nested
  class Trace extends WeatherContract {
    @BeforeEach
    void write() throws IOException {
      String id = scenario().terminals().get(1).id();
      Files.write(
          folder.resolve("fades.csv"),
          List.of("time,terminal,attenuation_db", "00:05," + id + ",4", "06:00," + id + ",0"));
    }

    @Override
    protected Weather plugin() {
      return new TraceWeather();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("file", folder.resolve("fades.csv").toString());
    }
  }
}
