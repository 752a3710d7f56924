package org.beamplan.loader.internal.swap;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.beamplan.loader.FileState;
import org.beamplan.loader.internal.framework.BundleIsolation;
import org.beamplan.loader.internal.framework.BundleRemoval;
import org.beamplan.loader.internal.framework.RequirementDiagnosis;
import org.beamplan.loader.internal.framework.TimeLimitedCalls;
import org.beamplan.loader.internal.jars.DroppedJar;
import org.beamplan.loader.internal.jars.JarRefusal;
import org.beamplan.loader.internal.jars.JarSnapshot;
import org.beamplan.loader.internal.services.PluginService;
import org.beamplan.loader.internal.services.PluginServices;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Puts jars into service. A new version starts beside the old one, which is retired only once the
 * new one has proved sound.
 */
final class BundleSwapper {
  private final BundleContext context;
  private final TimeLimitedCalls calls;
  private final BundleIsolation isolation;
  private final PluginServices services;
  private final BundleRemoval removal;
  private final Function<Bundle, String> source;
  private long trials;

  private record Trial(DroppedJar dropped, JarSnapshot content, Bundle bundle) {}

  BundleSwapper(
      BundleContext context,
      TimeLimitedCalls calls,
      BundleIsolation isolation,
      PluginServices services,
      Function<Bundle, String> source) {
    this.context = context;
    this.calls = calls;
    this.isolation = isolation;
    this.services = services;
    this.removal = new BundleRemoval(context, calls, isolation);
    this.source = source;
  }

  /**
   * Retires bundles and tries jars. The running jars that were wired to a retired bundle are loaded
   * afresh, from their last working content if the latest fails.
   *
   * @param all every watched jar, oldest first
   * @return whether a bundle that was in service has gone
   */
  boolean swap(List<Bundle> leaving, Collection<DroppedJar> fresh, Collection<DroppedJar> all) {
    Set<DroppedJar> due = new HashSet<>(fresh);
    boolean departure = !leaving.isEmpty() || fresh.stream().anyMatch(d -> d.bundle().isPresent());
    due.addAll(retire(leaving, all));
    // The loop ends, since a jar becomes due again only when an old bundle is retired.
    while (!due.isEmpty()) {
      List<DroppedJar> round = all.stream().filter(due::contains).toList();
      due = retire(tryOut(round, DroppedJar::candidate), all);
      List<DroppedJar> refused =
          round.stream().filter(dropped -> dropped.bundle().isEmpty()).toList();
      Set<DroppedJar> later = due;
      due.addAll(
          retire(
              tryOut(
                  refused,
                  dropped -> later.contains(dropped) ? Optional.empty() : fallback(dropped)),
              all));
    }
    return departure;
  }

  private static Optional<JarSnapshot> fallback(DroppedJar dropped) {
    return dropped.working().filter(content -> !dropped.candidate().equals(Optional.of(content)));
  }

  /** Retires the bundles and the running jars that depend on them. Returns the latter. */
  private Set<DroppedJar> retire(List<Bundle> bundles, Collection<DroppedJar> all) {
    Collection<Bundle> affected = removal.withDependents(bundles);
    List<Bundle> leaving = new ArrayList<>(bundles);
    Set<DroppedJar> dependents = new HashSet<>();
    for (DroppedJar dropped : all) {
      Bundle bundle = dropped.bundle().orElse(null);
      if (bundle != null && affected.contains(bundle) && bundle.getState() == Bundle.ACTIVE) {
        leaving.add(bundle);
        dropped.unload();
        dependents.add(dropped);
      }
    }
    removal.retire(leaving);
    return dependents;
  }

  /** Returns the bundles to retire: the old versions of what passed, and what failed. */
  private List<Bundle> tryOut(
      List<DroppedJar> droppedJars, Function<DroppedJar, Optional<JarSnapshot>> content) {
    List<Bundle> leaving = new ArrayList<>();
    // All are installed, then started, then examined, since they may need each other.
    List<Trial> round = new ArrayList<>();
    for (DroppedJar dropped : droppedJars) {
      content.apply(dropped).flatMap(each -> install(dropped, each)).ifPresent(round::add);
    }
    keepPassing(round, leaving, trial -> RequirementDiagnosis.checkExports(trial.bundle()));
    keepPassing(round, leaving, trial -> services.checkNotBuiltIn(trial.bundle()));
    // Refused jars go before any is resolved, so that none is wired to a copy of the API.
    removal.retire(leaving);
    leaving.clear();
    keepPassing(round, leaving, this::start);
    Set<Bundle> unproven = round.stream().map(Trial::bundle).collect(Collectors.toSet());
    keepPassing(
        round,
        leaving,
        trial -> {
          Bundle old = trial.dropped().bundle().orElse(null);
          examine(
              trial.bundle(), old, other -> !unproven.contains(other) && !leaving.contains(other));
          unproven.remove(trial.bundle());
          if (old != null) {
            services.succeed(old, trial.bundle());
            leaving.add(old);
          }
          trial.dropped().accept(trial.content(), trial.bundle());
        });
    isolation.endTrials();
    return leaving;
  }

  private interface Step {
    void take(Trial trial) throws JarRefusal;
  }

  private static void keepPassing(List<Trial> round, List<Bundle> failed, Step step) {
    for (Trial trial : List.copyOf(round)) {
      try {
        step.take(trial);
      } catch (JarRefusal refusal) {
        trial.dropped().refuse(trial.content(), refusal);
        failed.add(trial.bundle());
        round.remove(trial);
      }
    }
  }

  private Optional<Trial> install(DroppedJar dropped, JarSnapshot content) {
    isolation.register();
    try (InputStream in = Files.newInputStream(content.jar())) {
      Bundle bundle = context.installBundle(dropped.location(++trials), in);
      dropped.bundle().ifPresent(old -> isolation.hide(old, bundle));
      return Optional.of(new Trial(dropped, content, bundle));
    } catch (IOException e) {
      dropped.refuse(content, new JarRefusal(FileState.UNREADABLE, e.toString()));
    } catch (BundleException | RuntimeException e) {
      dropped.refuse(content, installFailure(e));
    }
    return Optional.empty();
  }

  private void start(Trial trial) throws JarRefusal {
    Bundle bundle = trial.bundle();
    if (RequirementDiagnosis.isFragment(bundle)) {
      return;
    }
    List<Bundle> others = new ArrayList<>(isolation.bundles());
    trial.dropped().bundle().ifPresent(others::remove);
    calls.call(
        bundle,
        "starting it",
        () -> {
          try {
            // A bundle has a class loader only once it is resolved.
            context
                .getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
                .adapt(FrameworkWiring.class)
                .resolveBundles(List.of(bundle));
            RequirementDiagnosis.checkPrivateCopies(bundle);
            TimeLimitedCalls.useClassLoaderOf(bundle);
            bundle.start();
            return true;
          } catch (BundleException e) {
            if (bundle.getState() != Bundle.INSTALLED) {
              throw e;
            }
            throw RequirementDiagnosis.unmet(bundle, others)
                .orElse(
                    new JarRefusal(FileState.MISSING_REQUIREMENT, String.valueOf(e.getMessage())));
          }
        },
        () -> isolation.markStuck(bundle));
  }

  private void examine(Bundle bundle, @Nullable Bundle old, Predicate<Bundle> rivals)
      throws JarRefusal {
    Map<String, PluginService> holders = services.holders(rivals);
    holders
        .values()
        .removeIf(service -> service.bundle().equals(old)); // The new version may use its ids.
    services.check(bundle, holders, source);
    if (!RequirementDiagnosis.isFragment(bundle) && !services.contributes(bundle)) {
      throw new JarRefusal(
          FileState.NO_PLUGIN,
          "it registers no service and exports no package; is @Component missing?");
    }
  }

  /** The jar has passed its check, so a failure to read or write is one of the bundle cache. */
  private static JarRefusal installFailure(Exception failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    return cause instanceof IOException full && !(cause instanceof ZipException)
        ? JarRefusal.cannotCopy(full)
        : new JarRefusal(
            FileState.NOT_A_BUNDLE, "Felix rejects its manifest: " + cause.getMessage());
  }
}
