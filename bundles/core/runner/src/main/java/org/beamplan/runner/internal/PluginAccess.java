package org.beamplan.runner.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Plugin;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginCheck;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSource;

/** Gives each call of the library its plug-ins: the installation's, and the program's own. */
public final class PluginAccess {

  private final Supplier<Held> source;
  private final List<InstalledPlugin> own;

  private record Held(PluginCatalog catalog, List<String> troubles, Runnable release) {}

  private PluginAccess(Supplier<Held> source, List<InstalledPlugin> own) {
    this.source = source;
    this.own = own;
  }

  /** Plug-ins that never change. */
  public static PluginAccess fixed(PluginCatalog catalog) {
    return new PluginAccess(() -> new Held(catalog, List.of(), () -> {}), List.of());
  }

  /** The plug-ins of a running framework. */
  public static PluginAccess leasing(Supplier<PluginSource.Lease> leases) {
    return new PluginAccess(
        () -> {
          PluginSource.Lease lease = leases.get();
          return new Held(lease.catalog(), lease.troubles(), lease::close);
        },
        List.of());
  }

  /** Does work during which the plug-ins stay as they are. */
  public <T> T use(Function<PluginCatalog, T> work) {
    Held held = source.get();
    try {
      return work.apply(
          new PluginCatalog(
              Stream.concat(own.stream(), held.catalog().plugins().stream()).toList()));
    } finally {
      held.release().run();
    }
  }

  /** The dropped files that are not in service, each with its cause. */
  public List<String> troubles() {
    Held held = source.get();
    held.release().run();
    return held.troubles();
  }

  /** These plug-ins and further ones, whose ids must be valid and free. */
  public PluginAccess with(List<Plugin> more) {
    List<InstalledPlugin> known = new ArrayList<>(use(PluginCatalog::plugins));
    List<InstalledPlugin> all = new ArrayList<>(own);
    for (Plugin plugin : more) {
      String place = plugin.getClass().getName();

      PluginKind kind =
          Arrays.stream(PluginKind.values())
              .filter(each -> each.service().isInstance(plugin))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          place, "implements no kind of plug-in, such as Optimizer"));
      PluginCheck.of(kind, plugin);
      InstalledPlugin added = InstalledPlugin.of(plugin);
      if (known.stream()
          .anyMatch(other -> other.kind() == added.kind() && other.id().equals(added.id()))) {
        throw new InputException(place, "the id of " + added + " is taken; choose another");
      }
      known.add(added);
      all.add(added);
    }
    return new PluginAccess(source, List.copyOf(all));
  }
}
