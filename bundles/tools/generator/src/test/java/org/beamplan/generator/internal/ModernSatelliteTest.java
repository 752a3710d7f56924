package org.beamplan.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two polarisations, gateways, pools, committed rates and mixed terminals. */
class ModernSatelliteTest {
  private static final String LIST = "--satellite 13 --beam-list b.csv";

  @TempDir Path directory;

  private void write(String name, String text) throws IOException {
    Files.writeString(directory.resolve(name), text);
  }

  /** Such as "1 RHCP", for each beam. */
  private static List<String> colours(GeneratedScenario generated) {
    List<Beam> beams = generated.scenario().beams();
    return IntStream.range(0, beams.size())
        .mapToObj(
            i -> beams.get(i).colour() + " " + generated.scenario().beams().get(i).polarisation())
        .toList();
  }

  @Test
  void twoPolarisationsGiveEachBeamTwiceTheBand() {
    String box = "--satellite 13 --latitude 40,55 --longitude 0,20 --beams 24 --slots 1";
    GeneratedScenario two = GeneratedScenario.in(directory, box + " --polarisations 2");
    Scenario scenario = two.sound();
    assertEquals(Set.of("0 RHCP", "0 LHCP", "1 RHCP", "1 LHCP"), Set.copyOf(colours(two)));
    Set<List<Object>> twtasInPolarisations =
        IntStream.range(0, 24)
            .mapToObj(
                i ->
                    List.<Object>of(
                        scenario.beams().get(i).twta(),
                        two.scenario().beams().get(i).polarisation()))
            .collect(Collectors.toSet());
    assertEquals(scenario.twtas().size(), twtasInPolarisations.size());
    double onePolarisation = GeneratedScenario.in(directory, box).outcome().conventionalMbps();
    assertEquals(2, two.outcome().conventionalMbps() / onePolarisation, 0.3);
  }

  @ParameterizedTest
  @CsvSource({"F1, F2, F1, F2", "1, 3, 2, 4", "5, 6, 7, 8"})
  void ranksTheListedColoursWithinEachPolarisation(String a, String b, String c, String d)
      throws IOException {
    write(
        "b.csv",
        Wording.format(
            "Lat,Lon,Frequency,Polarization\n50,4,%s,RHCP\n50,8,%s,R\n46.5,6,%s,LHCP\n46.5,10,%s,left\n",
            a, b, c, d));
    GeneratedScenario generated = GeneratedScenario.in(directory, LIST);
    generated.sound();
    assertEquals(List.of("0 RHCP", "1 RHCP", "0 LHCP", "1 LHCP"), colours(generated));
  }

  @ParameterizedTest
  @CsvSource({
    "pol, H, H, V, V, ''",
    "colour, 1, 3, 2, 4, ' --polarisations 2'",
    "twta, x, x, y, y, ' --polarisations 2'"
  })
  void completesWhatTheListLeavesOpen(
      String header, String a, String b, String c, String d, String option) throws IOException {
    write(
        "b.csv",
        Wording.format(
            "lat,lon,%s\n50,4,%s\n50,8,%s\n46.5,6,%s\n46.5,10,%s\n", header, a, b, c, d));
    GeneratedScenario generated = GeneratedScenario.in(directory, LIST + option);
    assertEquals(2, generated.sound().colours());
    assertEquals(4, Set.copyOf(colours(generated)).size());
  }

  @Test
  void carriesTheNewColumnsThrough() throws IOException {
    write(
        "b.csv",
        "beam,lat,lon,Gateway,Pool,min_mbps,diameter_m\nA,50,4,G1,north,50,2.5\nB,50,8,G2,north,,\n");
    write("t.csv", "lat,lon,G/T (dB/K)\n50,4,9\n50,8,\n");
    GeneratedScenario generated = GeneratedScenario.in(directory, LIST + " --terminal-list t.csv");
    generated.savedAndEvaluated();
    assertEquals(
        List.of("50.0 G1 north", "0.0 G2 north"),
        generated.scenario().beams().stream()
            .map(beam -> beam.minMbps() + " " + beam.gateway() + " " + beam.pool())
            .toList());
    assertEquals(Map.of(0, 9.0), generated.gOverT());
    assertEquals(List.of(List.of("2.5"), List.of("")), generated.outcome().ofBeams().rows());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lat,lon,pol;50,4,H;50,8,V;46,6,R||a third polarisation",
        "lat,lon,pol;50,4,H;50,8,V|--polarisations 1|b.csv has H and V",
        "lat,lon;50,4;50,8|--polarisations 3|--polarisations: must be from 1 to 2",
        "lat,lon;50,4;50,8;46,6|--polarisations 2 --colours 3|--colours: must be even",
        "lat,lon,colour;50,4,1;50,8,2;46,6,3|--polarisations 2|cannot be halved",
        "lat,lon,colour,pol,twta;50,4,1,H,T;50,8,2,V,T||row 3: TWTA 'T' already has a beam in this sub-band"
      })
  void refusesImpossiblePolarisations(String rows, String options, String words)
      throws IOException {
    write("b.csv", rows.replace(';', '\n'));
    GeneratedScenario.assertRefused(
        directory, options == null ? LIST : LIST + " " + options, words);
  }
}
