package org.beamplan.loader.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginSource;
import org.beamplan.loader.FileStatus;
import org.beamplan.loader.Inventory;
import org.beamplan.loader.PluginConfiguration;
import org.beamplan.loader.PluginInventory;
import org.beamplan.loader.internal.config.ConfigStore;
import org.beamplan.loader.internal.config.Configurations;
import org.beamplan.loader.internal.framework.BundleIsolation;
import org.beamplan.loader.internal.framework.RequirementDiagnosis;
import org.beamplan.loader.internal.framework.TimeLimitedCalls;
import org.beamplan.loader.internal.jars.DroppedJar;
import org.beamplan.loader.internal.jars.JarSnapshot;
import org.beamplan.loader.internal.jars.WatchedFolders;
import org.beamplan.loader.internal.services.ComponentCheck;
import org.beamplan.loader.internal.services.PluginService;
import org.beamplan.loader.internal.services.PluginServices;
import org.beamplan.loader.internal.swap.DroppedJars;
import org.beamplan.loader.internal.swap.StatusFinder;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * Scans the watched folders when asked. Felix FileInstall would not do: it is silent about bad
 * jars, uninstalls a working bundle that a corrupt file overwrites, and swaps in the middle of
 * runs.
 */
@Component(service = {PluginSource.class, PluginInventory.class})
public final class Loader implements PluginSource, PluginInventory {
  private final BundleContext context;
  private final ComponentCheck components;
  private final TimeLimitedCalls calls;
  private final BundleIsolation isolation;
  private final WatchedFolders folders = new WatchedFolders();
  private final ConfigStore configuration =
      new ConfigStore(folders, () -> Optional.ofNullable(this.admin));
  private final ChangeNotices news = new ChangeNotices();
  private @Nullable Framework framework;
  private int leases;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable ConfigurationAdmin admin;

  /** Made at the first scan, by when all built-in bundles are installed. */
  private record Framework(PluginServices services, DroppedJars droppedJars) {}

  private record View(Inventory inventory, Map<String, String> versions) {}

  /** Called by Declarative Services. */
  @Activate
  public Loader(BundleContext context, @Reference ServiceComponentRuntime runtime) {
    this.context = context;
    this.components = new ComponentCheck(runtime);
    this.calls = new TimeLimitedCalls(context);
    this.isolation = new BundleIsolation(context);
    Pattern.compile(File.pathSeparator)
        .splitAsStream(Objects.toString(context.getProperty("beamplan.plugins"), ""))
        .filter(folder -> !folder.isBlank())
        .forEach(folder -> folders.add(Path.of(folder)));
  }

  /** If this bundle alone is stopped, its successor must find no dropped bundles. */
  @Deactivate
  void deactivate() {
    if (context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).getState() == Bundle.ACTIVE) {
      synchronized (this) {
        framework().droppedJars().clear();
      }
    }
  }

  @Override
  public synchronized void watch(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder.toString(),
          WatchedFolders.isJar(folder)
              ? "is a jar; name the folder that holds it"
              : "is not a folder");
    }
    if (!Files.isReadable(folder)) {
      throw new InputException(folder.toString(), "may not be read");
    }
    folders.add(folder);
  }

  @Override
  public synchronized List<String> poll() {
    if (leases > 0) {
      return List.of();
    }
    scan(DroppedJars.Depth.QUICK);
    View view = view(false);
    return news.of(view.inventory(), view.versions());
  }

  @Override
  public synchronized Lease lease() {
    scan(leases > 0 ? DroppedJars.Depth.ADDITIONS : DroppedJars.Depth.FULL);
    View view = view(leases > 0);
    Lease lease = new Held(view.inventory(), news.of(view.inventory(), view.versions()));
    leases++;
    return lease;
  }

  @Override
  public synchronized Inventory inventory() {
    return view(leases > 1).inventory();
  }

  @Override
  public PluginConfiguration configuration() {
    return configuration;
  }

  private Framework framework() {
    if (framework == null) {
      PluginServices services = new PluginServices(context, components, calls, isolation);
      framework = new Framework(services, new DroppedJars(context, calls, isolation, services));
    }
    return framework;
  }

  private void scan(DroppedJars.Depth depth) {
    framework()
        .droppedJars()
        .scan(folders.entries().stream().filter(WatchedFolders::isJar).toList(), depth);
  }

  private View view(boolean heldBack) {
    DroppedJars droppedJars = framework().droppedJars();
    PluginServices services = framework().services();
    Map<String, PluginService> holders = services.holders(bundle -> true);
    Configurations configurations = configuration.read();
    List<Inventory.Entry> plugins =
        holders.values().stream()
            .sorted(Comparator.comparing(PluginService::kind).thenComparing(PluginService::id))
            .map(
                service ->
                    new Inventory.Entry(
                        service.installed(configurations.of(service.kind(), service.id())),
                        service.description(),
                        services.isBuiltIn(service.bundle())
                            ? Inventory.BUILT_IN
                            : droppedJars.source(service.bundle()),
                        PluginServices.serviceId(service.reference())))
            .toList();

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
        if (holders.values().stream().noneMatch(service -> service.bundle().equals(bundle))) {
          versions.merge("library " + status.name(), content.sha256(), String::concat);
        }
      }
    }
    folders.entries().stream()
        .filter(file -> !WatchedFolders.isJar(file) && !ConfigStore.isConfigFile(file))
        .forEach(file -> files.add(StatusFinder.ofStray(file)));
    files.addAll(
        configurations.statuses(
            new PluginCatalog(plugins.stream().map(Inventory.Entry::plugin).toList())));
    files.sort(Comparator.comparing(FileStatus::path));
    files.addAll(statusFinder.ofOthers(List.of(context.getBundles())));
    return new View(new Inventory(plugins, files, folders.all(), jars), versions);
  }

  private final class Held implements Lease {
    private final Inventory inventory;
    private final PluginCatalog catalog;
    private final List<String> sentences;
    private boolean closed;

    Held(Inventory inventory, List<String> sentences) {
      this.inventory = inventory;
      this.catalog = inventory.catalog();
      this.sentences = List.copyOf(sentences);
    }

    @Override
    public PluginCatalog catalog() {
      return catalog;
    }

    @Override
    public List<String> news() {
      return sentences;
    }

    @Override
    public List<String> troubles() {
      return inventory.troubles();
    }

    @Override
    public List<Path> droppedJars() {
      return List.copyOf(inventory.jars());
    }

    @Override
    public void close() {
      synchronized (Loader.this) {
        if (!closed) {
          closed = true;
          leases--;
        }
      }
    }
  }
}
