package org.beamplan.engine;

import java.util.Arrays;
import org.beamplan.run.PluginException;

/** A plug-in broke its contract. The message names the plug-in and what it did. */
public final class PluginFault extends PluginException {
  /** The plug-in did what the words say: "returned an infeasible plan". */
  public PluginFault(InstalledPlugin plugin, String fault) {
    super(plugin + " " + fault);
  }

  /** The plug-in threw. The message gives the innermost line of its own code. */
  public PluginFault(InstalledPlugin plugin, Throwable cause) {
    super(plugin + " threw " + cause + frame(plugin, cause));
  }

  private static String frame(InstalledPlugin plugin, Throwable cause) {
    String home = plugin.plugin().getClass().getPackageName();
    return Arrays.stream(cause.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith(home))
        .findFirst()
        .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
        .orElse("");
  }
}
