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
@Component(service = {PluginSource.class, Loader.class})
public final class Loader implements PluginSource {
  private final BundleContext context;
  private final ComponentCheck components;
  private final TimeLimitedCalls guard;
  private final BundleIsolation isolation;
  private final WatchedFolders folders = new WatchedFolders();
  private final ChangeNotices news = new ChangeNotices();
  private @Nullable Framework framework;
  private int leases;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable ConfigurationAdmin admin;

  /** Made at the first scan, by when all built-in bundles are installed. */
  private record Framework(PluginServices services, DroppedJars drops) {}

  private record View(Inventory inventory, Map<String, String> versions) {}

  /** Called by Declarative Services. */
  @Activate
  public Loader(BundleContext context, @Reference ServiceComponentRuntime runtime) {
    this.context = context;
    this.components = new ComponentCheck(runtime);
    this.guard = new TimeLimitedCalls(context);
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
        framework().drops().clear();
      }
    }
  }

  @Override
  public synchronized void watch(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          "--plugins",
          WatchedFolders.isJar(folder)
              ? folder + " is a jar; name the folder that holds it"
              : folder + " is not a folder");
    }
    if (!Files.isReadable(folder)) {
      throw new InputException("--plugins", folder + " may not be read");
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

  /** How things stand, for a command that holds a lease. */
  synchronized Inventory inventory() {
    return view(leases > 1).inventory();
  }

  /** Configuration Admin, unless its bundle has been stopped. */
  Optional<ConfigAdminStore> admin() {
    return Optional.ofNullable(admin).map(ConfigAdminStore::new);
  }

  /** The configuration files in the watched folders, weakest first. */
  synchronized List<Path> configFiles() {
    return folders.entries().stream().filter(ConfigFile::is).toList();
  }

  /** The configured values as they are now. */
  Configurations configurations() {
    return new Configurations(configFiles(), admin().map(ConfigAdminStore::read).orElse(Map.of()));
  }

  private Framework framework() {
    if (framework == null) {
      PluginServices services = new PluginServices(context, components, guard, isolation);
      framework = new Framework(services, new DroppedJars(context, guard, isolation, services));
    }
    return framework;
  }

  private void scan(DroppedJars.Depth depth) {
    framework()
        .drops()
        .scan(folders.entries().stream().filter(WatchedFolders::isJar).toList(), depth);
  }

  private View view(boolean heldBack) {
    DroppedJars drops = framework().drops();
    PluginServices services = framework().services();
    Map<String, PluginService> holders = services.holders(bundle -> true);
    Configurations configurations = configurations();
    List<Inventory.Entry> plugins =
        holders.values().stream()
            .sorted(Comparator.comparing(PluginService::kind).thenComparing(PluginService::id))
            .map(
                offer ->
                    new Inventory.Entry(
                        offer.installed(configurations.of(new Pid(offer.kind(), offer.id()))),
                        offer.description(),
                        services.isBuiltIn(offer.bundle())
                            ? Inventory.BUILT_IN
                            : drops.source(offer.bundle()),
                        PluginServices.serviceId(offer.reference())))
            .toList();

    StatusFinder survey = new StatusFinder(drops, services, isolation, holders);
    List<FileStatus> files = new ArrayList<>();
    List<Path> jars = new ArrayList<>();
    Map<String, String> versions = configurations.versions();
    for (DroppedJar drop : drops.all()) {
      FileStatus status = survey.of(drop, heldBack);
      files.add(status);
      Bundle bundle = drop.bundle().orElse(null);
      JarSnapshot content = drop.working().orElse(null);
      if (bundle != null
          && content != null
          && (status.inService() || BundleSwapper.isFragment(bundle))) {
        jars.add(content.jar());
        if (holders.values().stream().noneMatch(offer -> offer.bundle().equals(bundle))) {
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
    files.addAll(survey.ofOthers(List.of(context.getBundles())));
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
