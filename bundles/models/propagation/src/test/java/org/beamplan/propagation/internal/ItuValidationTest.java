package org.beamplan.propagation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ITU's validation examples for P.618-13 and P.838-3, as distributed with ITU-Rpy (MIT). */
class ItuValidationTest {
  @ParameterizedTest
  @CsvSource({
    // GHz, tilt, latitude, elevation, slant km, mm/h, %, dB
    "14.25,  0, 51.5, 31.07699124, 4.690817392, 26.48052, 1, 0.495317069",
    "29,     0, 33.94, 46.35969261, 3.542006965, 27.13586832, 0.001, 40.68133016",
    "29,     0, 22.9, 22.27833468, 10.96995451, 50.639304, 0.1, 29.31896844",
    "29,     0, -22.9, 22.27833468, 10.96995451, 50.639304, 0.1, 29.31896844",
    "14.25, 90, 3.133, 85.80459566, 4.91990658, 99.15117186, 0.01, 21.61057916"
  })
  void attenuation(
      double frequencyGHz,
      double tiltDeg,
      double latitudeDeg,
      double elevationDeg,
      double slantKm,
      double rainRateMmH,
      double percent,
      double expectedDb) {
    double depthKm = slantKm * Math.sin(Math.toRadians(elevationDeg));
    RainPath path =
        new RainPath(
            SpecificAttenuation.at(frequencyGHz),
            tiltDeg,
            latitudeDeg,
            elevationDeg,
            depthKm,
            rainRateMmH);
    assertEquals(
        expectedDb,
        path.attenuationsDb().applyAsDouble(percent),
        1e-4,
        path + " at " + percent + " %");
  }

  @ParameterizedTest
  @CsvSource({
    // elevation, GHz, mm/h, tilt, k, alpha, dB/km
    "31.07699124, 14.25, 26.48052, 0, 0.03975488, 1.12418043, 1.58130839",
    "20.14335809, 29, 42.91007183, 90, 0.21298877, 0.92265917, 6.83364556"
  })
  void specificAttenuation(
      double elevationDeg,
      double frequencyGHz,
      double rainRateMmH,
      double tiltDeg,
      double k,
      double alpha,
      double dbPerKm) {
    SpecificAttenuation law = SpecificAttenuation.at(frequencyGHz).onPath(elevationDeg, tiltDeg);
    assertEquals(k, law.k(), 1e-7);
    assertEquals(alpha, law.alpha(), 1e-7);
    assertEquals(dbPerKm, law.dbPerKm(rainRateMmH), 1e-5);
  }

  @Test
  void everyRowOfP618() throws IOException {
    for (double[] row : rows("ITURP618-13_A_rain.csv")) {
      attenuation(row[3], row[5], row[0], row[4], row[9], row[8], row[6], row[14]);
    }
  }

  @Test
  void everyRowOfP838() throws IOException {
    for (double[] row : rows("ITURP838-3_rain_specific_attenuation.csv")) {
      specificAttenuation(row[0], row[1], row[2], row[3], row[4], row[5], row[6]);
    }
  }

  private static List<double[]> rows(String name) throws IOException {
    Path folder =
        Path.of(System.getProperty("beamplan.root"))
            .resolve(System.getProperty("beamplan.itu", "../shared/data/itu"));
    assumeTrue(Files.isDirectory(folder), "no ITU validation files; -Dbeamplan.itu=DIR names them");
    List<double[]> rows =
        Files.readAllLines(folder.resolve(name), StandardCharsets.ISO_8859_1).stream()
            .skip(2)
            .filter(line -> !line.isBlank())
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    assertEquals(64, rows.size());
    return rows;
  }
}
