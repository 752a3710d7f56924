package org.beamplan.loader.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Keeps the framework in step with the jars in the watched folders. */
final class DroppedJars {
  /** How far a scan goes. */
  enum Depth {
    /** Reads the files whose size or times have changed. */
    QUICK,
    /** Reads every file, since a writer can leave size and times as they were. */
    FULL,
    /** Leaves the running bundles alone, because a command is using them. */
    ADDITIONS
  }

  private final Map<Path, DroppedJar> drops = new LinkedHashMap<>();
  private final Path store;
  private final BundleIsolation isolation;
  private final PluginServices services;
  private final BundleSwapper swapper;
  private List<String> surroundings = List.of();

  DroppedJars(
      BundleContext context,
      TimeLimitedCalls guard,
      BundleIsolation isolation,
      PluginServices services) {
    this.store = context.getDataFile("jars").toPath();
    this.isolation = isolation;
    this.services = services;
    this.swapper = new BundleSwapper(context, guard, isolation, services, this::source);
  }

  Collection<DroppedJar> all() {
    return drops.values();
  }

  /** The dropped file that a bundle was made from. */
  Optional<DroppedJar> of(Bundle bundle) {
    return all().stream().filter(drop -> drop.bundle().equals(Optional.of(bundle))).findFirst();
  }

  /** Where a bundle comes from, in words. */
  String source(Bundle bundle) {
    return of(bundle)
        .map(drop -> WatchedFolders.name(drop.file()))
        .orElseGet(() -> "bundle " + bundle.getBundleId() + " (" + bundle.getSymbolicName() + ")");
  }

  /**
   * Takes up what has changed. It acts on changes of files alone, so it never undoes Gogo's work.
   */
  void scan(List<Path> jars, Depth depth) {
    List<Bundle> leaving = new ArrayList<>();
    for (DroppedJar drop : List.copyOf(all())) {
      drop.followUpdate();
      if (!jars.contains(drop.file()) && mayTouch(drop, depth)) {
        drop.bundle().ifPresent(leaving::add);
        drops.remove(drop.file());
        drop.discard();
      }
    }
    Set<DroppedJar> fresh = new HashSet<>();
    for (Path jar : jars) {
      DroppedJar drop = drops.computeIfAbsent(jar, file -> new DroppedJar(file, store));
      if (mayTouch(drop, depth) && (depth != Depth.QUICK || drop.looksChanged()) && drop.reread()) {
        fresh.add(drop);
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

  private static boolean mayTouch(DroppedJar drop, Depth depth) {
    return depth != Depth.ADDITIONS || drop.bundle().isEmpty();
  }

  private List<DroppedJar> waiting(Depth depth) {
    return all().stream()
        .filter(drop -> mayTouch(drop, depth))
        .filter(
            drop ->
                drop.refusal().isPresent()
                    && (drop.candidate().isPresent()
                        || (drop.bundle().isEmpty() && drop.working().isPresent())))
        .toList();
  }

  /** Differs after Gogo has installed, updated, started, stopped or removed a bundle. */
  private List<String> surroundings() {
    return drops.isEmpty()
        ? List.of()
        : isolation.bundles().stream()
            .map(each -> each.getBundleId() + " " + each.getState() + " " + each.getLastModified())
            .toList();
  }

  /** Uninstalls every dropped bundle. */
  void clear() {
    scan(List.of(), Depth.FULL);
  }
}
