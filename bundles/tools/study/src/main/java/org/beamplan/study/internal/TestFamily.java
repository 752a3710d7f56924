package org.beamplan.study.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.StandardKpi;
import org.beamplan.report.study.PairTest;
import org.beamplan.study.internal.stats.Holm;
import org.beamplan.study.internal.stats.MannWhitney;

/**
 * The groups that differ in one factor alone. Group {@code first} has that factor's first value.
 */
record TestFamily(StudyGrid.Factor factor, int first) {

  /** All families. Slots have different demands, so they are not tested against each other. */
  static Iterable<TestFamily> of(StudyGrid grid) {
    return () ->
        IntStream.range(0, grid.groups())
            .boxed()
            .flatMap(
                group ->
                    grid.factors().stream()
                        .filter(
                            factor ->
                                !factor.name().equals("slot")
                                    && factor.values().size() > 1
                                    && factor.level(group) == 0)
                        .map(factor -> new TestFamily(factor, group)))
            .iterator();
  }

  /** Every pair of groups with results, corrected as one family. */
  List<PairTest> tests(Manifest manifest, MetricFile figures) throws IOException {
    String metric = metric(manifest);
    List<PairTest> tests = new ArrayList<>();
    int end = first + factor.values().size() * factor.stride();
    for (int a = first; a < end; a += factor.stride()) {
      double[] ofA = figures.values(a, metric);
      for (int b = a + factor.stride(); b < end && ofA.length > 0; b += factor.stride()) {
        double[] ofB = figures.values(b, metric);
        if (ofB.length > 0) {
          MannWhitney test = MannWhitney.of(ofA, ofB);
          tests.add(
              new PairTest(
                  factor.name(),
                  a,
                  b,
                  metric,
                  test.u(),
                  test.p(),
                  test.p(),
                  test.a12(),
                  test.exact() ? "exact" : "normal"));
        }
      }
    }
    double[] adjusted = Holm.adjust(tests.stream().mapToDouble(PairTest::p).toArray());
    return IntStream.range(0, tests.size())
        .mapToObj(i -> tests.get(i).adjusted(adjusted[i]))
        .toList();
  }

  /**
   * By default the score. If the factor changes the objective, it is SGM; if it changes β, the
   * unmet demand.
   */
  private String metric(Manifest manifest) {
    String chosen = manifest.study().metric();
    if (chosen != null) {
      return manifest.metrics().checked(chosen, StudyFolder.MANIFEST);
    }
    if (!factor.name().startsWith("objective")) {
      return Metrics.SCORE;
    }
    return factor.name().endsWith("." + ObjectiveOptions.BETA.name())
        ? StandardKpi.UNMET.id()
        : StandardKpi.SGM.id();
  }
}
