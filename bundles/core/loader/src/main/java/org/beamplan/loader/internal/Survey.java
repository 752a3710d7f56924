package org.beamplan.loader.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;

/** Gives each file and bundle its state, from the framework as it is now. */
final class Survey {
  private final Drops drops;
  private final Services services;
  private final Isolation isolation;
  private final Map<String, Offer> holders;

  Survey(Drops drops, Services services, Isolation isolation, Map<String, Offer> holders) {
    this.drops = drops;
    this.services = services;
    this.isolation = isolation;
    this.holders = holders;
  }

  private record Finding(State state, String cause) {}

  /** Of a watched jar. */
  Status of(Drop drop, boolean heldBack) {
    Bundle bundle = drop.bundle().orElse(null);
    boolean running = bundle != null && bundle.getState() == Bundle.ACTIVE;
    Refusal refusal = drop.refusal().orElse(null);
    Finding finding;
    if (heldBack && drop.looksChanged()) {
      finding = new Finding(State.WAITING, "the change is taken up once no other command runs");
    } else if (refusal != null) {
      String kept = running ? ". The previous version stays in service" : "";
      finding = new Finding(refusal.state(), refusal.reason() + kept);
    } else {
      finding = find(Objects.requireNonNull(bundle));
    }
    return status(Folders.name(drop.file()), drop.file().toString(), finding, bundle);
  }

  /** Of an entry that is neither a jar nor a configuration. Few of them were meant to be loaded. */
  static Status ofStray(Path file) {
    if (Files.isDirectory(file)) {
      return Status.of(
          file, State.NOT_A_BUNDLE, "it is a folder, and folders are not searched", false);
    }
    if (Folders.endsWith(file, ".jar", ".cfg")) {
      return Status.of(file, State.UNREADABLE, "it is a broken link or a special file", true);
    }
    return Folders.endsWith(file, ".part", ".partial", ".filepart", ".crdownload", ".tmp")
        ? Status.of(file, State.HALF_COPIED, "it has the name of an unfinished copy", false)
        : Status.of(file, State.NOT_A_BUNDLE, "only *.jar and *.cfg files are read", false);
  }

  /** Of the plug-in bundles from Gogo's {@code install}, and of built-in ones that have a fault. */
  List<Status> ofOthers(List<Bundle> bundles) {
    List<Status> found = new ArrayList<>();
    for (Bundle bundle : bundles) {
      if (!Drop.isLocation(bundle.getLocation()) && usesApi(bundle)) {
        Finding finding = find(bundle);
        if (!services.isBuiltIn(bundle) || finding.state().isFault()) {
          found.add(status(drops.source(bundle), bundle.getLocation(), finding, bundle));
        }
      }
    }
    return found;
  }

  private static boolean usesApi(Bundle bundle) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    return revision != null
        && revision.getDeclaredRequirements(BundleRevision.PACKAGE_NAMESPACE).stream()
            .anyMatch(need -> String.valueOf(need.getDirectives()).contains("=org.beamplan.api"));
  }

  private static Status status(String name, String path, Finding finding, @Nullable Bundle bundle) {
    boolean installed = bundle != null && bundle.getState() != Bundle.UNINSTALLED;
    return new Status(
        name,
        path,
        finding.state(),
        finding.cause(),
        bundle != null && installed ? Long.valueOf(bundle.getBundleId()) : null,
        bundle != null && bundle.getState() == Bundle.ACTIVE,
        finding.state().isFault());
  }

  private Finding find(Bundle bundle) {
    if (bundle.getState() == Bundle.UNINSTALLED) {
      return new Finding(
          State.UNINSTALLED, "by hand; change the file, or drop it anew, to load it");
    }
    if (Swapper.isFragment(bundle)) {
      return new Finding(State.ACTIVE, "a fragment, which joins its host when that is loaded");
    }
    if (bundle.getState() != Bundle.ACTIVE) {
      return Needs.unmet(bundle, isolation.bundles())
          .filter(refusal -> !services.isBuiltIn(bundle))
          .map(refusal -> new Finding(refusal.state(), refusal.reason()))
          .orElse(new Finding(State.STOPPED, "'start " + bundle.getBundleId() + "' starts it"));
    }
    try {
      List<Offer> offers = services.check(bundle, holders, drops::source);
      return new Finding(
          State.ACTIVE,
          offers.isEmpty()
              ? "a library, with no plug-in"
              : offers.stream().map(Offer::title).collect(Collectors.joining(", ")));
    } catch (Refusal refusal) {
      return new Finding(refusal.state(), refusal.reason());
    }
  }
}
