package org.beamplan.commands.internal;

import java.util.List;
import org.beamplan.engine.result.BeamResult;
import org.beamplan.engine.result.LinkBudget;
import org.beamplan.engine.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * Why a beam gets what it gets. The components' names are the JSON keys.
 *
 * @param unit "chunk" or "time slot"
 * @param chunks those that the plan gives the beam
 * @param limitedBy the term that limits the most links; null where there is no carrier
 * @param findings the conclusions, a sentence each
 * @param terminals the budgets of all the beam's terminals, or of the one asked for
 */
record Explanation(
    String scenario,
    String slot,
    String payload,
    BeamResult beam,
    String unit,
    List<Integer> chunks,
    LinkBudget.@Nullable Term limitedBy,
    List<String> findings,
    List<LinkBudget> terminals) {

  static Explanation of(Result result, List<LinkBudget> budgets) {
    String id = budgets.get(0).beam();
    BeamResult beam =
        result.beams().stream().filter(each -> each.beam().equals(id)).findFirst().orElseThrow();
    Diagnosis diagnosis = new Diagnosis(result, beam, budgets);
    return new Explanation(
        result.scenario(),
        result.slot(),
        result.payload(),
        beam,
        result.resources().name(),
        budgets.get(0).chunks().stream().map(LinkBudget.ChunkBudget::chunk).toList(),
        diagnosis.limitingTerm().orElse(null),
        diagnosis.findings(),
        budgets);
  }
}
