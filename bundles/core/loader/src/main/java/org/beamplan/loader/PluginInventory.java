package org.beamplan.loader;

/** The service that shows the plug-ins and the watched files, and configures the plug-ins. */
public interface PluginInventory {
  /** How things stand, for a command that holds a lease. */
  Inventory inventory();

  /** The configured values of options. */
  PluginConfiguration configuration();
}
