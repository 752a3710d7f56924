package org.beamplan.loader.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.loader.FileStatus;
import org.beamplan.loader.Inventory;
import org.beamplan.loader.internal.config.ConfigFile;
import org.beamplan.loader.internal.config.Configurations;
import org.beamplan.loader.internal.framework.BundleIsolation;
import org.beamplan.loader.internal.framework.RequirementDiagnosis;
import org.beamplan.loader.internal.jars.DroppedJar;
import org.beamplan.loader.internal.jars.JarSnapshot;
import org.beamplan.loader.internal.jars.WatchedFolders;
import org.beamplan.loader.internal.services.PluginService;
import org.beamplan.loader.internal.services.PluginServices;
import org.beamplan.loader.internal.swap.DroppedJars;
import org.beamplan.loader.internal.swap.StatusFinder;
import org.osgi.framework.Bundle;

/** Takes stock of the plug-ins, files and configurations at one moment. */
record InventoryBuilder(
    DroppedJars droppedJars, PluginServices services, BundleIsolation isolation) {

  /**
   * The result.
   *
   * @param versions a version for each library and configuration file, to announce their changes
   */
  record Stock(Inventory inventory, Map<String, String> versions, List<PluginService> inService) {}

  /**
   * Takes stock.
   *
   * @param heldBack whether another command is running, so that changed jars have to wait
   */
  Stock build(
      WatchedFolders folders,
      Configurations configurations,
      List<Bundle> bundles,
      boolean heldBack) {
    Map<String, PluginService> holders = services.holders(bundle -> true);
    List<PluginService> inService =
        holders.values().stream()
            .sorted(
                Comparator.comparing(
                    PluginService::plugin,
                    Comparator.comparing(InstalledPlugin::kind).thenComparing(InstalledPlugin::id)))
            .toList();
    List<Inventory.Entry> plugins =
        inService.stream().map(service -> entry(service, configurations)).toList();

    StatusFinder statusFinder = new StatusFinder(droppedJars, services, isolation, holders);
    List<FileStatus> files = new ArrayList<>();
    List<Path> jars = new ArrayList<>();
    Map<String, String> versions = configurations.versions();
    for (DroppedJar dropped : droppedJars.all()) {
      FileStatus status = statusFinder.of(dropped, heldBack);
      files.add(status);
      Bundle bundle = dropped.bundle().orElse(null);
      JarSnapshot content = dropped.working().orElse(null);
      if (bundle != null
          && content != null
          && (status.inService() || RequirementDiagnosis.isFragment(bundle))) {
        jars.add(content.jar());
        if (inService.stream().noneMatch(service -> service.bundle().equals(bundle))) {
          versions.merge("library " + status.name(), content.sha256(), String::concat);
        }
      }
    }
    folders.entries().stream()
        .filter(file -> !WatchedFolders.isJar(file) && !ConfigFile.is(file))
        .forEach(file -> files.add(StatusFinder.ofStray(file)));
    files.addAll(
        configurations.statuses(
            new PluginCatalog(plugins.stream().map(Inventory.Entry::plugin).toList())));
    files.sort(Comparator.comparing(FileStatus::path));
    files.addAll(statusFinder.ofOthers(bundles));
    return new Stock(new Inventory(plugins, files, folders.all(), jars), versions, inService);
  }

  private Inventory.Entry entry(PluginService service, Configurations configurations) {
    Bundle bundle = service.bundle();
    String source = services.isBuiltIn(bundle) ? Inventory.BUILT_IN : droppedJars.source(bundle);
    return new Inventory.Entry(
        configurations.applyTo(service.plugin()), source, service.serviceId());
  }
}
