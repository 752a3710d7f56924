package org.beamplan.launcher;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * A running Felix with the bundles of an installation. Several can run in one JVM. Its bundle cache
 * is deleted when it is closed or when the JVM exits.
 */
public final class FelixRuntime implements AutoCloseable {
  /** The wait is bounded, because Felix never stops if a plug-in hangs in its activator. */
  private static final long STOP_WAIT_MILLIS = 3_000;

  private final Framework framework;
  private final TemporaryCache cache;

  private FelixRuntime(Framework framework, TemporaryCache cache) {
    this.framework = framework;
    this.cache = cache;
  }

  /** Starts the jars in {@code home/bundles}, with these folders watched for plug-ins. */
  public static FelixRuntime start(Path home, List<Path> watchedFolders) throws IOException {
    return start(home, watchedFolders, Map.of());
  }

  /**
   * Starts the jars in {@code home/bundles}.
   *
   * @param properties further framework properties, which replace Beamplan's own
   */
  public static FelixRuntime start(
      Path home, List<Path> watchedFolders, Map<String, String> properties) throws IOException {
    List<Path> jars = jars(WorkingDirectory.find().resolve(home).resolve("bundles"));
    Map<String, String> all = defaults(home, watchedFolders);
    FrameworkFactory factory = FelixClasses.factory();
    TemporaryCache cache = TemporaryCache.create();
    all.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
    all.putAll(properties);
    if (VectorModule.load()) {
      all.merge(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VectorModule.NAME, (a, b) -> a + "," + b);
    }
    FelixRuntime runtime = new FelixRuntime(factory.newFramework(all), cache);
    try {
      runtime.launch(jars);
      return runtime;
    } catch (BundleException | RuntimeException e) {
      IOException failure =
          cache.writeFailure().orElseGet(() -> new IOException(e.getMessage(), e));
      runtime.close();
      throw failure;
    }
  }

  /** The system bundle's context. */
  public BundleContext context() {
    return framework.getBundleContext();
  }

  /**
   * A service whose type is the JDK's or the framework's, so that both sides share it.
   *
   * @throws IllegalStateException if none matches the filter
   */
  public <T> T service(Class<T> type, String filter) {
    try {
      for (ServiceReference<T> reference : context().getServiceReferences(type, filter)) {
        T service = context().getService(reference);
        if (service != null) {
          return service;
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(filter, e);
    }
    throw new IllegalStateException("no bundle offers " + type.getSimpleName() + " " + filter);
  }

  /** Runs one command, given as the words after {@code beamplan}, and returns its exit status. */
  public int run(PrintWriter out, PrintWriter err, String... words) {
    return service(ToolProvider.class, "(beamplan.entry=embedded)").run(out, err, words);
  }

  @Override
  public void close() {
    try {
      framework.stop();
      framework.waitForStop(STOP_WAIT_MILLIS);
    } catch (BundleException e) {
      throw new IllegalStateException("Felix did not stop", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      cache.close();
    }
  }

  private void launch(List<Path> jars) throws BundleException {
    framework.start();
    Map<String, Bundle> bundles = new LinkedHashMap<>();
    for (Path jar : jars) {
      bundles.put(jar.getFileName().toString(), context().installBundle(location(jar.toUri())));
    }
    // This is quicker than one by one. A bundle that does not resolve says why when it is started.
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles.values());
    String list = context().getProperty(ClassPreloader.LIST);
    if (list != null) {
      new ClassPreloader(Path.of(list), bundles).start();
    }
    for (Bundle bundle : bundles.values()) {
      bundle.start();
    }
  }

  /**
   * "reference:" reads the jar in place, where a plain location would copy it to the cache. Felix
   * takes all that follows "file:" for the path, so the server of a Windows share is kept.
   */
  static String location(URI jar) {
    return "reference:" + jar;
  }

  private static List<Path> jars(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + " is missing; unpack or build Beamplan again");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  private static Map<String, String> defaults(Path home, List<Path> watchedFolders)
      throws IOException {
    Map<String, String> properties = new HashMap<>(SystemPackages.properties());
    Path directory = WorkingDirectory.find();
    properties.put("beamplan.directory", directory.toString());
    properties.put("beamplan.home", directory.resolve(home).toString());
    properties.put(
        "beamplan.plugins",
        watchedFolders.stream()
            .map(folder -> directory.resolve(folder).toString())
            .collect(Collectors.joining(File.pathSeparator)));
    // The cache is private, and Felix would not start on a file system without locks.
    properties.put("felix.cache.locking", "false");
    // Handing so little work to other threads takes longer than doing it.
    properties.put("felix.resolver.parallelism", "1");
    // A JVM takes one URL handler factory only, and a host such as Spark wants it for itself.
    properties.put("felix.service.urlhandlers", "false");
    // Failures reach the user as exceptions and as the states of plug-ins, not as logged traces.
    if (!Boolean.getBoolean("beamplan.debug")) {
      properties.put("felix.log.level", "0");
      properties.put("felix.cm.loglevel", "0");
      properties.put("ds.log.enabled", "false");
    }
    return properties;
  }
}
