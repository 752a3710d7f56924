package org.beamplan.run;

import java.util.List;

/**
 * What a result takes for granted.
 *
 * @param weather the id of the weather model
 * @param failed the parts that are out of service throughout, such as "TWTA T07"
 * @since 1.2
 */
public record Assumptions(
    boolean safeguards, String weather, List<String> failed, double demandScale) {}
