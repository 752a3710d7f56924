package org.beamplan.loader.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginSource;
import org.beamplan.loader.Inventory;
import org.beamplan.loader.PluginConfiguration;
import org.beamplan.loader.PluginInventory;
import org.beamplan.loader.internal.config.ConfigStore;
import org.beamplan.loader.internal.config.Configurations;
import org.beamplan.loader.internal.framework.BundleIsolation;
import org.beamplan.loader.internal.framework.TimeLimitedCalls;
import org.beamplan.loader.internal.jars.WatchedFolders;
import org.beamplan.loader.internal.services.ComponentCheck;
import org.beamplan.loader.internal.services.PluginService;
import org.beamplan.loader.internal.services.PluginServices;
import org.beamplan.loader.internal.swap.DroppedJars;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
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
  private static final long RETRY_NANOS = 2_000_000;

  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private final BundleContext context;
  private final ComponentCheck components;
  private final BundleIsolation isolation;
  private final TimeLimitedCalls calls;
  private final WatchedFolders folders = new WatchedFolders();
  private final ConfigStore configuration =
      new ConfigStore(folders, () -> Optional.ofNullable(this.admin));
  private final AtomicInteger leases = new AtomicInteger();

  /**
   * Held during a scan, and for any use of {@link #notices} and of the parts of {@link #scanner}.
   */
  private final ReentrantLock lock = new ReentrantLock();

  private final ChangeNotices notices = new ChangeNotices();
  private volatile @Nullable Scanner scanner;

  /** The plug-ins as of the last finished scan, for callers that cannot wait for the lock. */
  private volatile List<PluginService> inService = List.of();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable ConfigurationAdmin admin;

  /** Made at the first scan, by when all built-in bundles are installed. */
  private record Scanner(PluginServices services, DroppedJars jars, InventoryBuilder inventories) {}

  /** Called by Declarative Services. */
  @Activate
  public Loader(BundleContext context, @Reference ServiceComponentRuntime runtime) {
    this.context = context;
    this.components = new ComponentCheck(runtime);
    this.isolation = new BundleIsolation(context);
    this.calls = new TimeLimitedCalls(context);
    Pattern.compile(File.pathSeparator)
        .splitAsStream(Objects.toString(context.getProperty("beamplan.plugins"), ""))
        .filter(folder -> !folder.isBlank())
        .forEach(folder -> folders.add(Path.of(folder)));
  }

  /** If only this bundle is stopped, the dropped bundles go too, so that a restart loads them. */
  @Deactivate
  void deactivate() {

    if (context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).getState() == Bundle.ACTIVE) {
      lock.lock();
      try {
        scanner().jars().clear();
      } finally {
        lock.unlock();
      }
    }
  }

  @Override
  public void watch(Path folder) {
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
  public List<String> poll() {
    return locked(() -> leases.get() > 0 ? List.of() : news(scan(DroppedJars.Depth.QUICK)));
  }

  /**
   * A dropped bundle may call the library while it is being started. The scan is then waiting for
   * that bundle, so the call gets the plug-ins of the last scan and does not wait in turn.
   */
  @Override
  public Lease lease() {
    List<Class<?>> callers =
        STACK.walk(
            frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass).toList());
    if (callers.stream()
        .map(FrameworkUtil::getBundle)
        .noneMatch(bundle -> bundle != null && isDropped(bundle))) {
      return locked(this::leaseAfterScan);
    }
    if (callers.stream()
        .noneMatch(type -> type.getName().matches("org\\.apache\\.felix\\.(scr|framework)\\..*"))) {
      // Felix is not starting a bundle on this thread, but a bundle may have handed the call over.
      while (!calls.isWaiting()) {
        if (lock.tryLock()) {
          try {
            return leaseAfterScan();
          } finally {
            lock.unlock();
          }
        }
        LockSupport.parkNanos(RETRY_NANOS);
      }
    }
    Configurations configured = configuration.read();
    List<InstalledPlugin> plugins =
        inService.stream()
            .map(service -> configured.applyTo(service.plugin()))
            .filter(plugin -> plugin.present().getAsBoolean())
            .toList();
    return counted(new PluginCatalog(plugins), List.of(), List.of(), List::of);
  }

  @Override
  public Inventory inventory() {
    return locked(() -> takeStock(leases.get() > 1).inventory());
  }

  @Override
  public PluginConfiguration configuration() {
    return configuration;
  }

  private Lease leaseAfterScan() {
    InventoryBuilder.Stock stock =
        scan(leases.get() > 0 ? DroppedJars.Depth.ADDITIONS : DroppedJars.Depth.FULL);
    Inventory inventory = stock.inventory();
    // A change counts as told only once somebody asks, so the library hides none from the shell.
    return counted(
        inventory.catalog(),
        inventory.troubles(),
        inventory.jars(),
        () -> locked(() -> news(stock)));
  }

  private Lease counted(
      PluginCatalog catalog, List<String> troubles, List<Path> jars, Supplier<List<String>> news) {
    leases.incrementAndGet();
    AtomicBoolean closed = new AtomicBoolean();
    return new Lease(
        catalog,
        troubles,
        List.copyOf(jars),
        news,
        () -> leases.addAndGet(closed.getAndSet(true) ? 0 : -1));
  }

  private List<String> news(InventoryBuilder.Stock stock) {
    return notices.of(stock.inventory(), stock.versions());
  }

  private InventoryBuilder.Stock scan(DroppedJars.Depth depth) {
    scanner().jars().scan(folders.entries().stream().filter(WatchedFolders::isJar).toList(), depth);
    return takeStock(depth == DroppedJars.Depth.ADDITIONS);
  }

  private InventoryBuilder.Stock takeStock(boolean heldBack) {
    InventoryBuilder.Stock stock =
        scanner()
            .inventories()
            .build(folders, configuration.read(), List.of(context.getBundles()), heldBack);
    inService = stock.inService();
    return stock;
  }

  private Scanner scanner() {
    Scanner made = scanner;
    if (made == null) {
      PluginServices services = new PluginServices(context, components, calls, isolation);
      DroppedJars jars = new DroppedJars(context, calls, isolation, services);
      inService = List.copyOf(services.holders(services::isBuiltIn).values());
      made = new Scanner(services, jars, new InventoryBuilder(jars, services, isolation));
      scanner = made;
    }
    return made;
  }

  private boolean isDropped(Bundle bundle) {
    Scanner made = scanner;
    return made != null && !made.services().isBuiltIn(bundle);
  }

  private <T> T locked(Supplier<T> work) {
    lock.lock();
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }
}
