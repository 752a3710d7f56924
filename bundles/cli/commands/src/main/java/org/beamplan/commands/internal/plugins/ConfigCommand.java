package org.beamplan.commands.internal.plugins;

import org.beamplan.loader.PluginInventory;
import org.beamplan.shell.BuiltInCommand;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shows and changes the options that hold for every command. */
@Component
public final class ConfigCommand implements BuiltInCommand {
  private final PluginInventory loader;

  /** Called by Declarative Services. */
  @Activate
  public ConfigCommand(@Reference PluginInventory loader) {
    this.loader = loader;
  }

  @Override
  public String name() {
    return "config";
  }

  @Override
  public Action newAction() {
    return new ConfigAction(loader);
  }
}
