package org.beamplan.engine.result;

import java.util.List;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Resources;
import org.jspecify.annotations.Nullable;

/**
 * One plan for one slot, scored by the plain evaluator.
 *
 * @param conventionalKpis of the conventional plan in this slot, whatever the payload and limits
 * @param score under the objective, with its charges
 * @param search null if the plan was only evaluated
 * @param amplifier every operating point that the payload offers
 */
public record Result(
    String scenario,
    String slot,
    String payload,
    String objective,
    Kpis kpis,
    Kpis conventionalKpis,
    double score,
    double betaMbps,
    @Nullable SearchSummary search,
    List<String> warnings,
    List<BeamResult> beams,
    List<TwtaResult> twtas,
    List<ModCodUse> modcods,
    Resources resources,
    List<OperatingPoint> amplifier,
    SavedPlan plan,
    Provenance provenance) {}
