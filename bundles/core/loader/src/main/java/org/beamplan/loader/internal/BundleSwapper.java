package org.beamplan.loader.internal;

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
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Puts jars into service. A new version starts beside the old one, which is retired only once the
 * new one has proved sound.
 */
final class BundleSwapper {
  private final BundleContext context;
  private final TimeLimitedCalls guard;
  private final BundleIsolation isolation;
  private final PluginServices services;
  private final BundleRemoval retirement;
  private final Function<Bundle, String> source;
  private long trials;

  private record Trial(DroppedJar drop, JarSnapshot content, Bundle bundle) {}

  BundleSwapper(
      BundleContext context,
      TimeLimitedCalls guard,
      BundleIsolation isolation,
      PluginServices services,
      Function<Bundle, String> source) {
    this.context = context;
    this.guard = guard;
    this.isolation = isolation;
    this.services = services;
    this.retirement = new BundleRemoval(context, guard, isolation);
    this.source = source;
  }

  /**
   * Retires bundles and tries jars. The running jars that were wired to a retired bundle are loaded
   * afresh, from their last working content if the latest fails.
   *
   * @param all every watched jar, in the order of seniority
   * @return whether a bundle that was in service has gone
   */
  boolean swap(List<Bundle> leaving, Collection<DroppedJar> fresh, Collection<DroppedJar> all) {
    Set<DroppedJar> due = new HashSet<>(fresh);
    boolean departure = !leaving.isEmpty() || fresh.stream().anyMatch(d -> d.bundle().isPresent());
    due.addAll(retire(leaving, all));
    // A round leaves work for another only by retiring a bundle that is not tried again.
    while (!due.isEmpty()) {
      List<DroppedJar> round = all.stream().filter(due::contains).toList();
      due = retire(tryOut(round, DroppedJar::candidate), all);
      List<DroppedJar> fallen = round.stream().filter(drop -> drop.bundle().isEmpty()).toList();
      Set<DroppedJar> later = due;
      due.addAll(
          retire(
              tryOut(fallen, drop -> later.contains(drop) ? Optional.empty() : fallback(drop)),
              all));
    }
    return departure;
  }

  private static Optional<JarSnapshot> fallback(DroppedJar drop) {
    return drop.working().filter(content -> !drop.candidate().equals(Optional.of(content)));
  }

  /** Retires the bundles and the running jars that depend on them. Returns the latter. */
  private Set<DroppedJar> retire(List<Bundle> bundles, Collection<DroppedJar> all) {
    Collection<Bundle> affected = retirement.withDependents(bundles);
    List<Bundle> leaving = new ArrayList<>(bundles);
    Set<DroppedJar> orphans = new HashSet<>();
    for (DroppedJar drop : all) {
      Bundle bundle = drop.bundle().orElse(null);
      if (bundle != null && affected.contains(bundle) && bundle.getState() == Bundle.ACTIVE) {
        leaving.add(bundle);
        drop.unload();
        orphans.add(drop);
      }
    }
    retirement.retire(leaving);
    return orphans;
  }

  /** Returns the bundles to retire: the old versions of what passed, and what failed. */
  private List<Bundle> tryOut(
      List<DroppedJar> drops, Function<DroppedJar, Optional<JarSnapshot>> content) {
    List<Bundle> leaving = new ArrayList<>();
    // All are installed, then started, then examined, since they may need each other.
    List<Trial> round = new ArrayList<>();
    for (DroppedJar drop : drops) {
      content.apply(drop).flatMap(each -> install(drop, each)).ifPresent(round::add);
    }
    keepPassing(round, leaving, trial -> RequirementDiagnosis.checkExports(trial.bundle()));
    keepPassing(round, leaving, trial -> services.checkNotBuiltIn(trial.bundle()));
    // Before anything resolves, so that nothing is wired to a second API.
    retirement.retire(leaving);
    leaving.clear();
    keepPassing(round, leaving, this::start);
    Set<Bundle> unproven = round.stream().map(Trial::bundle).collect(Collectors.toSet());
    keepPassing(
        round,
        leaving,
        trial -> {
          Bundle old = trial.drop().bundle().orElse(null);
          examine(
              trial.bundle(), old, other -> !unproven.contains(other) && !leaving.contains(other));
          unproven.remove(trial.bundle());
          if (old != null) {
            services.succeed(old, trial.bundle());
            leaving.add(old);
          }
          trial.drop().accept(trial.content(), trial.bundle());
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
        trial.drop().refuse(trial.content(), refusal);
        failed.add(trial.bundle());
        round.remove(trial);
      }
    }
  }

  private Optional<Trial> install(DroppedJar drop, JarSnapshot content) {
    isolation.register();
    try (InputStream in = Files.newInputStream(content.jar())) {
      Bundle bundle = context.installBundle(drop.location(++trials), in);
      drop.bundle().ifPresent(old -> isolation.hide(old, bundle));
      return Optional.of(new Trial(drop, content, bundle));
    } catch (IOException e) {
      drop.refuse(content, new JarRefusal(FileState.UNREADABLE, e.toString()));
    } catch (BundleException | RuntimeException e) {
      String why = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      drop.refuse(
          content, new JarRefusal(FileState.NOT_A_BUNDLE, "Felix rejects its manifest: " + why));
    }
    return Optional.empty();
  }

  private void start(Trial trial) throws JarRefusal {
    Bundle bundle = trial.bundle();
    if (isFragment(bundle)) {
      return;
    }
    List<Bundle> others = new ArrayList<>(isolation.bundles());
    trial.drop().bundle().ifPresent(others::remove);
    guard.call(
        "starting it",
        () -> {
          try {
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
    holders.values().removeIf(offer -> offer.bundle().equals(old)); // It inherits these ids.
    services.check(bundle, holders, source);
    if (!isFragment(bundle) && !services.contributes(bundle)) {
      throw new JarRefusal(
          FileState.NO_PLUGIN,
          "it registers no service and exports no package; is @Component missing?");
    }
  }

  static boolean isFragment(Bundle bundle) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    return revision != null && (revision.getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
  }
}
