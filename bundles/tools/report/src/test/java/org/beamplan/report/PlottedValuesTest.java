package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Comparison;
import org.beamplan.run.ModCodUse;
import org.beamplan.run.Result;
import org.beamplan.run.SearchSummary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the page draws for europe200 is what the results hold. */
class PlottedValuesTest extends PageTestBase {
  private static Comparison europe;
  private static Result full;

  @BeforeAll
  static void compare() {
    europe = Runs.compare("europe200");
    full = Runs.find(europe, "19:00", "full");
  }

  @BeforeEach
  void showFullPayload() {
    show(europe);
    browser.choose("run", "full");
  }

  @Test
  void tableAndCapacitiesAreTheResults() {
    Result conventional = Runs.find(europe, "19:00", "conventional");
    List<String> cells = browser.texts("#kpis .picked [data-kpi] span");
    double unmet = full.kpi("unmetMbps");
    double gain = 100 * (full.kpi("sgm") / conventional.kpi("sgm") - 1);
    assertEquals(
        List.of("requestedMbps", "carriedMbps").stream()
            .map(id -> String.format(Locale.ROOT, "%.3f", full.kpi(id) / 1000))
            .toList(),
        List.of(cells.get(0), cells.get(2)));
    assertEquals(String.format(Locale.ROOT, "%.4f", full.kpi("sgm")), cells.get(4));
    assertEquals(String.format(Locale.ROOT, "%+.1f%%", gain), cells.get(5).replaceAll("[()]", ""));
    assertEquals(String.format(Locale.ROOT, "%.3f", unmet / 1000), cells.get(8));
    assertEquals(
        bestOfEachSlot("%.4f", result -> result.kpi("sgm"), Math::max),
        browser.texts("#kpis [data-kpi=sgm] .best"));
    assertEquals(
        bestOfEachSlot("%.3f", result -> result.kpi("unmetMbps") / 1000, Math::min),
        browser.texts("#kpis [data-kpi=unmetMbps] .best"));

    double[] requested = Runs.ofBeams(full, BeamResult::requestedMbps);
    assertArrayEquals(requested, browser.plotted("capacity", "requested", 1));
    for (String payload : List.of("conventional", "bandwidth", "full")) {
      double[] offered = Runs.ofBeams(Runs.find(europe, "19:00", payload), BeamResult::offeredMbps);
      assertArrayEquals(offered, browser.plotted("capacity", payload, 1), payload);
    }
    browser.choose("capacity-mode", "by demand");
    List<BeamResult> byDemand =
        full.beams().stream()
            .sorted(Comparator.comparingDouble(beam -> -beam.requestedMbps()))
            .toList();
    assertArrayEquals(
        byDemand.stream().mapToDouble(BeamResult::offeredMbps).toArray(),
        browser.plotted("capacity", "full", 1));
  }

  private static List<String> bestOfEachSlot(
      String format, ToDoubleFunction<Result> kpi, DoubleBinaryOperator better) {
    return Stream.of("00:00", "19:00")
        .map(slot -> europe.results().stream().filter(result -> result.slot().equals(slot)))
        .map(results -> results.mapToDouble(kpi).reduce(better).orElseThrow())
        .map(best -> String.format(Locale.ROOT, format, best))
        .toList();
  }

  @Test
  void planesAndMapAreTheResults() {
    browser.choose("gap-plane-scale", "linear");
    double[] satisfaction = Runs.ofBeams(full, beam -> beam.offeredMbps() / beam.requestedMbps());
    assertArrayEquals(satisfaction, browser.plotted("gap-plane", "full", 0));
    assertArrayEquals(
        Runs.ofBeams(full, beam -> beam.offeredMbps() - beam.requestedMbps()),
        browser.plotted("gap-plane", "full", 1));
    assertEquals(full.kpi("sgm"), sgmOfPlane("full"), 1e-9);
    assertEquals(full.conventionalKpi("sgm"), sgmOfPlane("conventional"), 1e-9);
    assertArrayEquals(
        Runs.ofBeams(full, BeamResult::longitudeDeg), browser.plotted("map", "beams", 0));
    assertArrayEquals(
        Runs.ofBeams(full, BeamResult::latitudeDeg), browser.plotted("map", "beams", 1));
    assertArrayEquals(satisfaction, browser.plotted("map", "beams", 2));
    assertFalse(browser.texts("#map path[fill='#ebe8df']").isEmpty(), "coastlines");
  }

  private static double sgmOfPlane(String series) {
    double[] x = browser.plotted("transformed-plane", series, 0);
    double[] y = browser.plotted("transformed-plane", series, 1);
    return 1
        - IntStream.range(0, x.length)
            .mapToDouble(i -> Math.pow(Math.hypot(x[i], y[i]), 3))
            .average()
            .orElseThrow();
  }

  @Test
  void planAmplifiersModCodsAndConvergenceAreTheResults() {
    Map<String, List<Integer>> drawn = new HashMap<>();
    for (JsonElement item : browser.option("frequency-plan", "o.series[0].data").getAsJsonArray()) {
      int[] block =
          item.getAsJsonArray().asList().stream().mapToInt(JsonElement::getAsInt).toArray();
      BeamResult beam = full.beams().get(block[3]);
      assertEquals(beam.twta(), String.format(Locale.ROOT, "T%02d", block[0] + 1));
      IntStream.rangeClosed(block[1], block[2])
          .forEach(drawn.computeIfAbsent(beam.beam(), id -> new ArrayList<>())::add);
    }
    full.plan().beams().forEach(beam -> assertEquals(beam.chunks(), drawn.get(beam.beam())));

    assertPoints("back-off", OperatingPoint::oboDb);
    assertPoints("linearity", OperatingPoint::cimDb);
    assertPoints("dc-power", OperatingPoint::dcW);

    long links = full.modcods().stream().mapToLong(ModCodUse::links).sum();
    assertArrayEquals(
        full.modcods().stream()
            .filter(use -> use.links() > 0)
            .mapToDouble(use -> 100.0 * use.links() / links)
            .toArray(),
        Arrays.stream(browser.plotted("modcods", "full", 0)).filter(share -> share > 0).toArray(),
        1e-9);

    List<SearchSummary.Sample> samples = full.search().convergence();
    assertArrayEquals(
        samples.stream().mapToDouble(sample -> sample.score()).toArray(),
        browser.plotted("convergence", "full", 1));
    assertArrayEquals(
        samples.stream().mapToDouble(sample -> (double) sample.moves()).toArray(),
        browser.plotted("convergence", "full", 0));
    browser.choose("convergence-mode", "time");
    assertArrayEquals(
        samples.stream().mapToDouble(sample -> sample.seconds()).toArray(),
        browser.plotted("convergence", "full", 0));
  }

  @Test
  void zoomIsKeptAndFollowsAPickedBeam() {
    browser.option(
        "capacity", "chart.dispatchAction({type: 'dataZoom', startValue: 10, endValue: 30})");
    String range = "[o.dataZoom[0].startValue, o.dataZoom[0].endValue]";
    browser.choose("run", "bandwidth");
    assertEquals("[10,30]", browser.option("capacity", range).toString());
    browser.choose("beam", "B101");
    assertEquals("[90,110]", browser.option("capacity", range).toString());
    browser.mouseAt("capacity", 95, 100).click().perform();
    assertEquals("B096", browser.chosen("beam"));
    assertEquals("[90,110]", browser.option("capacity", range).toString());
  }

  private static void assertPoints(String chart, ToDoubleFunction<OperatingPoint> value) {
    double[] x = browser.plotted(chart, "points", 0);
    double[] y = browser.plotted(chart, "points", 1);
    double[] twtas = browser.plotted(chart, "points", 2);
    Map<List<Double>, Long> drawn = new HashMap<>();
    IntStream.range(0, x.length).forEach(i -> drawn.put(List.of(x[i], y[i]), (long) twtas[i]));
    assertEquals(
        full.twtas().stream()
            .map(twta -> List.of(twta.point().driveDb(), value.applyAsDouble(twta.point())))
            .collect(Collectors.groupingBy(point -> point, Collectors.counting())),
        drawn);
    assertArrayEquals(
        full.amplifier().stream()
            .filter(point -> point.profile() == 2)
            .sorted(Comparator.comparingDouble(OperatingPoint::driveDb))
            .mapToDouble(value)
            .toArray(),
        browser.plotted(chart, "2", 1));
  }
}
