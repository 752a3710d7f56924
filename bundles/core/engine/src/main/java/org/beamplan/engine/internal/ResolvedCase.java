package org.beamplan.engine.internal;

import java.util.List;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.settings.PluginSettings;
import org.jspecify.annotations.Nullable;

/**
 * A case with every default filled in and every plug-in asked.
 *
 * @param plan the given plan, or the payload's own start
 * @param asked the plug-ins behind it
 * @param breach which of the scenario's limits the plan breaks, or null
 */
record ResolvedCase(
    Slot slot,
    PayloadTables tables,
    ScoreFunction scoring,
    Plan plan,
    List<PluginSettings> asked,
    @Nullable String breach) {}
