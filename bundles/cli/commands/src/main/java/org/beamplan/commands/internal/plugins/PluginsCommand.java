package org.beamplan.commands.internal.plugins;

import java.util.function.Predicate;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginKind;
import org.beamplan.loader.Inventory;
import org.beamplan.loader.PluginInventory;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;

/** Lists the plug-ins and the dropped files. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "plugins")
@CommandLine.Command(
    description = "Lists the plug-ins with their options, and the dropped files with their states.")
public final class PluginsCommand implements BuiltInCommand {
  private final PluginInventory loader;

  /** Called by Declarative Services. */
  @Activate
  public PluginsCommand(@Reference PluginInventory loader) {
    this.loader = loader;
  }

  @CommandLine.Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "KIND",
      description = "Only this kind, such as optimizer.")
  private @Nullable String kind;

  @CommandLine.Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ID",
      description = "Only the plug-in with this id.")
  private @Nullable String id;

  @Override
  public int run(Invocation invocation) {
    Inventory inventory = loader.inventory();
    Predicate<InstalledPlugin> chosen = chosen(inventory, invocation);
    Inventory shown =
        new Inventory(
            inventory.plugins().stream().filter(entry -> chosen.test(entry.plugin())).toList(),
            inventory.files(),
            inventory.folders(),
            inventory.jars());
    invocation.print(PluginListing.of(shown), () -> PluginListingText.of(shown));
    return 0;
  }

  private Predicate<InstalledPlugin> chosen(Inventory inventory, Invocation invocation) {
    if (kind == null) {
      return plugin -> true;
    }
    PluginKind only = PluginKind.named(kind, "KIND");
    if (id != null && !inventory.catalog().ids(only).contains(id)) {
      // A refused jar is the likeliest reason, and the list that would show it is not printed.
      inventory.troubles().forEach(invocation.err()::println);
      inventory.catalog().get(only, id, "ID");
    }
    return plugin -> plugin.kind() == only && (id == null || plugin.id().equals(id));
  }
}
