package org.beamplan.loader.internal.swap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.beamplan.loader.FileState;
import org.beamplan.loader.FileStatus;
import org.beamplan.loader.internal.framework.BundleIsolation;
import org.beamplan.loader.internal.framework.RequirementDiagnosis;
import org.beamplan.loader.internal.jars.DroppedJar;
import org.beamplan.loader.internal.jars.JarRefusal;
import org.beamplan.loader.internal.jars.WatchedFolders;
import org.beamplan.loader.internal.services.PluginService;
import org.beamplan.loader.internal.services.PluginServices;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;

/** Gives each file and bundle its state, from the framework as it is now. */
public record StatusFinder(
    DroppedJars droppedJars,
    PluginServices services,
    BundleIsolation isolation,
    Map<String, PluginService> holders) {

  private record Finding(FileState state, String cause) {}

  /** Of a watched jar. */
  public FileStatus of(DroppedJar dropped, boolean heldBack) {
    Bundle bundle = dropped.bundle().orElse(null);
    boolean running = bundle != null && bundle.getState() == Bundle.ACTIVE;
    JarRefusal refusal = dropped.refusal().orElse(null);
    Finding finding;
    if (heldBack && dropped.looksChanged()) {
      finding = new Finding(FileState.WAITING, "the change is taken up once no other command runs");
    } else if (refusal != null) {
      String kept = running ? ". The previous version stays in service" : "";
      finding = new Finding(refusal.state(), refusal.reason() + kept);
    } else {
      finding = find(Objects.requireNonNull(bundle));
    }
    return status(WatchedFolders.name(dropped.file()), dropped.file().toString(), finding, bundle);
  }

  /** Of an entry that is neither a jar nor a configuration. Few of them were meant to be loaded. */
  public static FileStatus ofStray(Path file) {
    if (Files.isDirectory(file)) {
      return FileStatus.of(
          file, FileState.NOT_A_BUNDLE, "it is a folder, and folders are not searched", false);
    }
    if (WatchedFolders.endsWith(file, ".jar", ".cfg")) {
      return FileStatus.of(
          file, FileState.UNREADABLE, "it is a broken link or a special file", true);
    }
    return WatchedFolders.endsWith(file, ".part", ".partial", ".filepart", ".crdownload", ".tmp")
        ? FileStatus.of(file, FileState.HALF_COPIED, "it has the name of an unfinished copy", false)
        : FileStatus.of(file, FileState.NOT_A_BUNDLE, "only *.jar and *.cfg files are read", false);
  }

  /** Of the plug-in bundles from Gogo's {@code install}, and of built-in ones that have a fault. */
  public List<FileStatus> ofOthers(List<Bundle> bundles) {
    List<FileStatus> found = new ArrayList<>();
    for (Bundle bundle : bundles) {
      if (!DroppedJar.isLocation(bundle.getLocation()) && usesApi(bundle)) {
        Finding finding = find(bundle);
        if (!services.isBuiltIn(bundle) || finding.state().isFault()) {
          found.add(status(droppedJars.source(bundle), bundle.getLocation(), finding, bundle));
        }
      }
    }
    return found;
  }

  private static boolean usesApi(Bundle bundle) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    return revision != null
        && revision.getDeclaredRequirements(BundleRevision.PACKAGE_NAMESPACE).stream()
            .anyMatch(
                need ->
                    String.valueOf(need.getDirectives())
                        .matches(".*=org\\.beamplan\\.(api|run).*"));
  }

  private static FileStatus status(
      String name, String path, Finding finding, @Nullable Bundle bundle) {
    int state = bundle == null ? Bundle.UNINSTALLED : bundle.getState();
    Long id = bundle == null || state == Bundle.UNINSTALLED ? null : bundle.getBundleId();
    return new FileStatus(
        name,
        path,
        finding.state,
        finding.cause,
        id,
        state == Bundle.ACTIVE,
        finding.state.isFault());
  }

  private Finding find(Bundle bundle) {
    if (bundle.getState() == Bundle.UNINSTALLED) {
      return new Finding(
          FileState.UNINSTALLED, "by hand; change the file, or drop it anew, to load it");
    }
    if (RequirementDiagnosis.isFragment(bundle)) {
      return new Finding(FileState.ACTIVE, "a fragment, which joins its host when that is loaded");
    }
    if (bundle.getState() != Bundle.ACTIVE) {
      return RequirementDiagnosis.unmet(bundle, isolation.bundles())
          .filter(refusal -> !services.isBuiltIn(bundle))
          .map(refusal -> new Finding(refusal.state(), refusal.reason()))
          .orElse(new Finding(FileState.STOPPED, "'start " + bundle.getBundleId() + "' starts it"));
    }
    try {
      List<PluginService> plugins = services.check(bundle, holders, droppedJars::source);
      return new Finding(
          FileState.ACTIVE,
          plugins.isEmpty()
              ? (RequirementDiagnosis.exports(bundle).isEmpty() ? "a bundle" : "a library")
                  + ", with no plug-in"
              : plugins.stream().map(PluginService::title).collect(Collectors.joining(", ")));
    } catch (JarRefusal refusal) {
      return new Finding(refusal.state(), refusal.reason());
    }
  }
}
