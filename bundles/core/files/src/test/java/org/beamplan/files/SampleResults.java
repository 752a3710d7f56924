package org.beamplan.files;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Resources;
import org.beamplan.engine.StandardKpi;
import org.beamplan.run.Assumptions;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Comparison;
import org.beamplan.run.Failure;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.ModCodUse;
import org.beamplan.run.Provenance;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.SearchSummary;
import org.beamplan.run.TwtaResult;
import org.beamplan.run.Warning;

/** Results for tests. */
final class SampleResults {
  private SampleResults() {}

  static Result result(boolean searched) {
    Map<String, Double> kpis = new LinkedHashMap<>();
    double[] values = {0.7, 0.9, 145.2, 79.7, 364.5, 430, 50, 0.5, 1, 3.2, 280.1, 2, 4, 6};
    List<KpiDefinition> definitions =
        Arrays.stream(StandardKpi.values()).map(KpiDefinition::of).toList();
    definitions.forEach(kpi -> kpis.put(kpi.id(), values[kpis.size()]));
    OperatingPoint point = new OperatingPoint(-3, 2, 3.9, Double.POSITIVE_INFINITY, 25);
    SearchSummary search =
        new SearchSummary(
            "fast",
            1000,
            0.5,
            Long.MAX_VALUE,
            2,
            1000L,
            null,
            null,
            null,
            List.of(new SearchSummary.Sample(0, 0, Double.NEGATIVE_INFINITY)));
    return new Result(
        "tiny",
        "19:00",
        "full",
        "sgm",
        kpis,
        kpis,
        0.7,
        91.1,
        searched ? search : null,
        List.of(Warning.of(Warning.Kind.OTHER, "a warning")),
        List.of(),
        List.of(
            new BeamResult("=1+1", 190, 96.760339, 96, "T1", 48, -8, 2, null, null, null),
            new BeamResult("</script>, \"é\"", 0, 1e-4, 116, "T1", 48, 11, 2, null, null, null)),
        List.of(new TwtaResult("T1", point, 3, 2.5)),
        List.of(new ModCodUse("none", 0, 1)),
        new Resources("chunk", 4, 26.04, 1),
        List.of(point),
        new SavedPlan(
            "full",
            List.of(new SavedPlan.TwtaDrive("T1", -3, 2)),
            List.of(
                new SavedPlan.BeamChunks("=1+1", List.of(0, 2)),
                new SavedPlan.BeamChunks("</script>, \"é\"", List.of(3)))),
        definitions,
        new Provenance(
            List.of("optimize", "tiny"),
            "SplitMix64",
            List.of(new Provenance.InputHash("beams.csv", "00")),
            List.of(
                new Provenance.PluginUse(
                    "objective", "sgm", "b", "1.0.0", "00", Map.of("a", "1")))),
        new Assumptions(true, "clear", List.of(), 1),
        20_000.0,
        62.5);
  }

  static Comparison comparison() {
    return new Comparison(
        List.of(
            result(false),
            result(true),
            new Failure("19:00", "full", "mine", "sgm", "@threw", Failure.Reason.PLUGIN)));
  }
}
