package org.beamplan.engine.internal;

import java.util.List;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.settings.PluginSettings;
import org.jspecify.annotations.Nullable;

/**
 * A case with every default filled in and its plan checked. No link has been evaluated for it yet.
 *
 * @param plan the given plan, or the payload's own start
 * @param given whether the plan was given
 * @param asked the plug-ins behind it
 * @param breach which limit the plan breaks, or null
 */
record ResolvedCase(
    Slot slot,
    PayloadTables tables,
    PluginSettings objective,
    Plan plan,
    boolean given,
    List<PluginSettings> asked,
    @Nullable String breach) {}
