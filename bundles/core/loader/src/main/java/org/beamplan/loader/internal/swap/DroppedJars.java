package org.beamplan.loader.internal.swap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beamplan.loader.internal.framework.BundleIsolation;
import org.beamplan.loader.internal.framework.TimeLimitedCalls;
import org.beamplan.loader.internal.jars.DroppedJar;
import org.beamplan.loader.internal.jars.WatchedFolders;
import org.beamplan.loader.internal.services.PluginServices;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Keeps the framework in step with the jars in the watched folders. */
public final class DroppedJars {
  /** How far a scan goes. */
  public enum Depth {
    /** Reads the files whose size or times have changed. */
    QUICK,
    /** Reads every file, since a writer can leave size and times as they were. */
    FULL,
    /** Leaves the running bundles alone, because a command is using them. */
    ADDITIONS
  }

  private final Map<Path, DroppedJar> droppedJars = new LinkedHashMap<>();
  private final Path store;
  private final BundleIsolation isolation;
  private final PluginServices services;
  private final BundleSwapper swapper;
  private List<String> surroundings = List.of();

  public DroppedJars(
      BundleContext context,
      TimeLimitedCalls calls,
      BundleIsolation isolation,
      PluginServices services) {
    this.store = context.getDataFile("jars").toPath();
    this.isolation = isolation;
    this.services = services;
    this.swapper = new BundleSwapper(context, calls, isolation, services, this::source);
  }

  public Collection<DroppedJar> all() {
    return droppedJars.values();
  }

  /** The dropped file that a bundle was made from. */
  public Optional<DroppedJar> of(Bundle bundle) {
    return all().stream()
        .filter(dropped -> dropped.bundle().equals(Optional.of(bundle)))
        .findFirst();
  }

  /** Where a bundle comes from, in words. */
  public String source(Bundle bundle) {
    return of(bundle)
        .map(dropped -> WatchedFolders.name(dropped.file()))
        .orElseGet(() -> "bundle " + bundle.getBundleId() + " (" + bundle.getSymbolicName() + ")");
  }

  /**
   * Takes up what has changed. It acts only when a file changes, so a bundle stopped by hand stays
   * so.
   */
  public void scan(List<Path> jars, Depth depth) {
    List<Bundle> leaving = new ArrayList<>();
    for (DroppedJar dropped : List.copyOf(all())) {
      dropped.followUpdate();
      if (!jars.contains(dropped.file()) && mayTouch(dropped, depth)) {
        dropped.bundle().ifPresent(leaving::add);
        droppedJars.remove(dropped.file());
        dropped.discard();
      }
    }
    Set<DroppedJar> fresh = new HashSet<>();
    for (Path jar : jars) {
      DroppedJar dropped = droppedJars.computeIfAbsent(jar, file -> new DroppedJar(file, store));
      if (mayTouch(dropped, depth)
          && (depth != Depth.QUICK || dropped.looksChanged())
          && dropped.reread()) {
        fresh.add(dropped);
      }
    }
    if (!fresh.isEmpty() || !leaving.isEmpty() || !surroundings.equals(surroundings())) {
      fresh.addAll(waiting(depth));
      if (swapper.swap(leaving, fresh, all())) {
        swapper.swap(List.of(), waiting(depth), all()); // An id may have come free.
      }
      if (depth != Depth.ADDITIONS) {
        surroundings = surroundings();
      }
    }
    services.forgetDeparted();
  }

  private static boolean mayTouch(DroppedJar dropped, Depth depth) {
    return depth != Depth.ADDITIONS || dropped.bundle().isEmpty();
  }

  private List<DroppedJar> waiting(Depth depth) {
    return all().stream()
        .filter(dropped -> mayTouch(dropped, depth))
        .filter(
            dropped ->
                dropped.refusal().isPresent()
                    && (dropped.candidate().isPresent()
                        || (dropped.bundle().isEmpty() && dropped.working().isPresent())))
        .toList();
  }

  /** Differs after Gogo has installed, updated, started, stopped or removed a bundle. */
  private List<String> surroundings() {
    return droppedJars.isEmpty()
        ? List.of()
        : isolation.bundles().stream()
            .map(each -> each.getBundleId() + " " + each.getState() + " " + each.getLastModified())
            .toList();
  }

  /** Uninstalls every dropped bundle. */
  public void clear() {
    scan(List.of(), Depth.FULL);
  }
}
