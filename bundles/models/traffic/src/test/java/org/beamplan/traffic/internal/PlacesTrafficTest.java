package org.beamplan.traffic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Position;
import org.beamplan.contract.TrafficContract;
import org.beamplan.files.UserFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacesTrafficTest extends TrafficContract {
  private final UserFiles files = new UserFiles(Path.of(""));

  @TempDir Path directory;

  @Override
  protected Traffic plugin() {
    return new PlacesTraffic();
  }

  @Override
  protected Map<String, String> options() {
    Position site = scenario().terminals().get(0).position();
    return Map.of(
        "file",
        file(
            "latitude_deg,longitude_deg,weight\n"
                + site.latitudeDeg()
                + ","
                + site.longitudeDeg()
                + ",5\n"));
  }

  private String file(String text) {
    try {
      return Files.writeString(Files.createTempFile(directory, "places", ".csv"), text).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Traffic.Profile overFiji(String places) {
    List<Position> sites =
        List.of(new Position(-17, 179.9), new Position(-17, -179), new Position(-18, 178));
    return Profiles.of(
        plugin(),
        sites,
        1,
        Map.of("file", file(places), "quietLevel", "1", "backgroundShare", "0"),
        files);
  }

  @Test
  void givesEachPlaceToTheNearestSiteAcrossTheDateLine() {
    Traffic.Profile profile =
        overFiji("Town;Lat;Lon;Population\na;-17;-179,9;300\nb;-17,1;181;100\nfar;48;11;9000\n");
    assertEquals(0.75, profile.weight(0, 0), 1e-12);
    assertEquals(0.25, profile.weight(1, 0), 1e-12);
    assertEquals(0, profile.weight(2, 0));
  }

  @Test
  void countsTheSkippedRowsInOneWarning() {
    Traffic.Profile profile =
        overFiji(
            "city,lat,lng,population\na,-17,179.9,3\nb,-18,178,1\nc,-17,179,\nd,,,\ne,48,11,9\n");
    assertEquals(0.75, profile.weight(0, 0), 1e-12);
    assertEquals(1, files.warnings().size(), files.warnings().toString());
    String warning = files.warnings().get(0);
    assertTrue(warning.contains("2 rows with no weight (the first is row 4, 'c')"), warning);
    assertTrue(warning.contains("1 row more than"), warning);
  }

  @Test
  void readsAGeoNamesDump() {
    String rest = "\tP\tPPL\tXX\t\t01\t\t\t\t%d\t\t400\tEtc/UTC\t2020-01-01\n";
    Traffic.Profile profile =
        overFiji(
            String.format(
                Locale.ROOT,
                "1\tAlpha\tAlpha\tAlfa,Alph\t-17.0\t179.9"
                    + rest
                    + "2\tBeta\tBeta\t\"eta,Bet\t-17.0\t-179.0"
                    + rest
                    + "3\tAlpha\tAlpha\t\t-18.0\t178.0"
                    + rest,
                50_000,
                20_000,
                30_000));
    assertEquals(0.5, profile.weight(0, 0), 1e-12);
    assertEquals(0.2, profile.weight(1, 0), 1e-12);
    assertEquals(0.3, profile.weight(2, 0), 1e-12);
  }

  @Test
  void countsOnlyThePopulatedPlacesOfGeoNames() {
    String row = "1\t%s\tx\t\t-17.0\t%s\t%s\tFJ\t\t00\t\t\t\t%s\t\t100\tEtc/UTC\t2021-08-16\n";
    String country = row.formatted("Fiji", "-179.0", "A\tPCLI", 900);
    Traffic.Profile profile =
        overFiji(
            row.formatted("Alpha", "179.9", "P\tPPLC", 30)
                + row.formatted("Beta", "-179.0", "P\tPPL", 10)
                + country
                + row.formatted("Isle", "-179.0", "T\tISL", 500));
    assertEquals(0.75, profile.weight(0, 0), 1e-12);
    String warnings = files.warnings().toString();
    assertTrue(warnings.contains("2 rows of a feature class other than P"), warnings);
    assertTrue(warnings.contains("row 3, 'Fiji'"), warnings);
    String refusal = assertThrows(InputException.class, () -> overFiji(country)).getMessage();
    assertTrue(refusal.contains("feature class other than P"), refusal);
  }

  @Test
  void knowsARegionByItsFeatureCodeAndKeepsClassesOfOtherSources() {
    Traffic.Profile profile =
        overFiji("lat,lon,pop,fcode\n-17,179.9,3,PPL\n-17,-179,1,town\n-17,-179,9,ADM1\n");
    assertEquals(0.75, profile.weight(0, 0), 1e-12);
  }

  @Test
  void refusesWeightsInDecibels() {
    InputException e =
        assertThrows(
            InputException.class, () -> overFiji("lat,lon,weight (dB)\n-17,179,3\n-18,178,6\n"));
    assertTrue(e.getMessage().contains("linear scale"), e.getMessage());
  }

  @Test
  void namesEveryBadRow() {
    InputException e =
        assertThrows(
            InputException.class,
            () -> overFiji("lat,lon,weight\n-17,179,-1\n178,-18,1\n-17,179,NaN\n"));
    assertEquals(3, e.problems().size(), e.getMessage());
  }

  @Test
  void refusesPlacesThatAreAllElsewhere() {
    InputException e =
        assertThrows(InputException.class, () -> overFiji("lat,lon,weight\n48,11,1\n"));
    assertTrue(e.getMessage().contains("no place with a weight lies within"), e.getMessage());
  }

  @Test
  void findsTheWidestGapThoughItStopsEarly() {
    Random random = new Random(4);
    List<Position> sites =
        Stream.generate(() -> new Position(random.nextDouble(40, 50), random.nextDouble(0, 20)))
            .limit(200)
            .toList();
    List<SpherePoint> points = sites.stream().map(SpherePoint::of).toList();
    double widestKm =
        points.stream()
            .mapToDouble(
                one ->
                    points.stream().mapToDouble(one::kmTo).filter(km -> km > 0).min().orElseThrow())
            .max()
            .orElseThrow();
    assertEquals(widestKm, new NearestSiteFinder(sites).widestGapKm(1));
    assertEquals(5000, new NearestSiteFinder(sites).widestGapKm(5000));
  }

  @Test
  void findsTheSameSiteAsAFullSearch() {
    Random random = new Random(3);
    List<Position> sites =
        Stream.generate(
                () -> new Position(random.nextDouble(-80, 80), random.nextDouble(-180, 180)))
            .limit(600)
            .toList();
    NearestSiteFinder index = new NearestSiteFinder(sites.subList(0, 300));
    for (Position place : sites.subList(300, 600)) {
      int nearest =
          IntStream.range(0, 300)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      site -> SpherePoint.of(sites.get(site)).kmTo(SpherePoint.of(place))))
              .orElseThrow();
      assertEquals(OptionalInt.of(nearest), index.nearest(place, 20_000));
    }
  }
}
