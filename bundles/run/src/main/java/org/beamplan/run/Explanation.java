package org.beamplan.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a beam gets what it gets. The components' names are the JSON keys.
 *
 * @param unit what the payload shares out: "chunk" or "time slot"
 * @param chunks those that the plan gives the beam
 * @param limitedBy the term that limits the most links; null where there is no carrier
 * @param findings the conclusions, a sentence each
 * @param terminals the budgets of the beam's terminals, or of the one asked for
 * @param twta how the beam's TWTA is run
 * @param powerDb the beam's power over the conventional one; null where its TWTA sets the power
 * @param warnings about the plan as a whole
 * @since 1.1
 */
public record Explanation(
    String scenario,
    String slot,
    String payload,
    BeamResult beam,
    String unit,
    List<Integer> chunks,
    LinkBudget.@Nullable Term limitedBy,
    List<String> findings,
    List<LinkBudget> terminals,
    TwtaResult twta,
    @Nullable Double powerDb,
    List<String> warnings,
    List<Carrier> carriers) {}
