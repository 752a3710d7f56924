package org.beamplan.loader.internal.framework;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beamplan.loader.internal.jars.DroppedJar;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Lets a new version be tried beside the old one, even under the same name and version, without
 * ever seeing the old one's classes. It also keeps everything away from bundles whose code hangs.
 */
public final class BundleIsolation implements CollisionHook, ResolverHook {
  private final BundleContext context;
  private final Map<Bundle, Bundle> predecessors = new ConcurrentHashMap<>();
  private final Set<Bundle> stuck = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean registered = new AtomicBoolean();

  public BundleIsolation(BundleContext context) {
    this.context = context;
  }

  /** Registers the hooks. They slow the resolver down, so this waits for the first dropped jar. */
  public void register() {
    if (!registered.getAndSet(true)) {
      context.registerService(CollisionHook.class, this, null);
      context.registerService(ResolverHookFactory.class, triggers -> this, null);
    }
  }

  /** The installed bundles that are not stuck. */
  public List<Bundle> bundles() {
    stuck.removeIf(bundle -> bundle.getState() == Bundle.UNINSTALLED);
    return Arrays.stream(context.getBundles()).filter(bundle -> !isStuck(bundle)).toList();
  }

  public void hide(Bundle old, Bundle successor) {
    predecessors.put(successor, old);
  }

  public void endTrials() {
    predecessors.clear();
  }

  public void markStuck(Bundle bundle) {
    stuck.add(bundle);
  }

  boolean isStuck(Bundle bundle) {
    return stuck.contains(bundle);
  }

  @Override
  public void filterCollisions(int operation, Bundle target, Collection<Bundle> collisions) {
    if (target.equals(context.getBundle()) || DroppedJar.isLocation(target.getLocation())) {
      collisions.clear();
    }
  }

  @Override
  public void filterMatches(BundleRequirement need, Collection<BundleCapability> candidates) {
    Bundle old = predecessors.get(need.getRevision().getBundle());
    candidates.removeIf(
        candidate -> {
          Bundle provider = candidate.getRevision().getBundle();
          return provider.equals(old) || isStuck(provider);
        });
  }

  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> collisions) {
    Bundle one = singleton.getRevision().getBundle();
    collisions.removeIf(
        collision -> {
          Bundle other = collision.getRevision().getBundle();
          return other.equals(predecessors.get(one)) || one.equals(predecessors.get(other));
        });
  }

  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  @Override
  public void end() {}
}
