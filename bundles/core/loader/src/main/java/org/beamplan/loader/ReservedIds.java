package org.beamplan.loader;

import java.util.Set;
import org.beamplan.engine.PluginKind;

/**
 * A service that names ids which no dropped plug-in may take, such as those of built-in commands.
 */
public interface ReservedIds {
  /** The ids that are reserved within one kind, in lower case. They match in any case. */
  Set<String> of(PluginKind kind);
}
