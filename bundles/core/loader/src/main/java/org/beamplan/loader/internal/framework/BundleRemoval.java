package org.beamplan.loader.internal.framework;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.beamplan.loader.internal.jars.JarRefusal;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Takes bundles out of the framework, and with them their class loaders. */
public final class BundleRemoval {
  private final FrameworkWiring wiring;
  private final TimeLimitedCalls calls;
  private final BundleIsolation isolation;

  public BundleRemoval(BundleContext context, TimeLimitedCalls calls, BundleIsolation isolation) {
    this.wiring = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    this.calls = calls;
    this.isolation = isolation;
  }

  /** The bundles, and all that use their classes directly or through others. */
  public Collection<Bundle> withDependents(Collection<Bundle> bundles) {
    return bundles.isEmpty() ? List.of() : wiring.getDependencyClosure(bundles);
  }

  /** Uninstalls the bundles, the last first, and rewires whatever still uses them. */
  public void retire(List<Bundle> bundles) {
    for (int i = bundles.size() - 1; i >= 0; i--) {
      uninstall(bundles.get(i));
    }
    // A refresh locks the whole framework while it waits for a bundle, so bundles
    // whose code hangs are left out.
    List<Bundle> pending =
        wiring.getRemovalPendingBundles().stream()
            .filter(bundles::contains)
            .filter(each -> withDependents(List.of(each)).stream().noneMatch(isolation::isStuck))
            .toList();
    if (!pending.isEmpty()) {
      CompletableFuture<Integer> done = new CompletableFuture<>();
      wiring.refreshBundles(pending, event -> done.complete(event.getType()));
      calls.waitFor(done);
    }
  }

  private void uninstall(Bundle bundle) {
    Callable<Boolean> task =
        () -> {
          if (bundle.getState() != Bundle.UNINSTALLED) {
            bundle.uninstall();
          }
          return true;
        };
    if (isolation.isStuck(bundle)) {
      // The uninstall completes when the hanging code returns.
      TimeLimitedCalls.background(new FutureTask<>(task));
      return;
    }
    try {
      calls.call(bundle, "stopping", task, () -> {});
    } catch (JarRefusal e) {
      isolation.markStuck(bundle);
    }
  }
}
