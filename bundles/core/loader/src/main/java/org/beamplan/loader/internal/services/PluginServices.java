package org.beamplan.loader.internal.services;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import org.beamplan.api.InputException;
import org.beamplan.api.Plugin;
import org.beamplan.api.Problem;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCheck;
import org.beamplan.engine.PluginKind;
import org.beamplan.loader.FileState;
import org.beamplan.loader.internal.framework.BundleIsolation;
import org.beamplan.loader.internal.framework.RequirementDiagnosis;
import org.beamplan.loader.internal.framework.TimeLimitedCalls;
import org.beamplan.loader.internal.jars.BundleJar;
import org.beamplan.loader.internal.jars.DroppedJar;
import org.beamplan.loader.internal.jars.JarRefusal;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** The plug-in services of all bundles, however they were installed, and who holds each id. */
public final class PluginServices {
  private final BundleContext context;
  private final ComponentCheck components;
  private final TimeLimitedCalls calls;
  private final BundleIsolation isolation;
  private final long lastBuiltIn;
  private final Map<ServiceReference<?>, List<PluginService>> known = new HashMap<>();
  private final Map<ServiceReference<?>, JarRefusal> refusals = new HashMap<>();
  private final Map<Bundle, Long> seniority = new HashMap<>();

  /** The bundles that are installed at this moment count as built in. */
  public PluginServices(
      BundleContext context,
      ComponentCheck components,
      TimeLimitedCalls calls,
      BundleIsolation isolation) {
    this.context = context;
    this.components = components;
    this.calls = calls;
    this.isolation = isolation;
    this.lastBuiltIn =
        Arrays.stream(context.getBundles()).mapToLong(Bundle::getBundleId).max().orElse(0);
  }

  public boolean isBuiltIn(Bundle bundle) {
    return bundle.getBundleId() <= lastBuiltIn;
  }

  /** Refuses a bundle with the name of a built-in one that runs code, such as a second loader. */
  public void checkNotBuiltIn(Bundle bundle) throws JarRefusal {
    for (Bundle other : context.getBundles()) {
      if (isBuiltIn(other)
          && other.getSymbolicName().equals(bundle.getSymbolicName())
          && (components.any(other) || hasActivator(other))) {
        throw new JarRefusal(
            FileState.DUPLICATE_ID,
            "the bundle " + other.getSymbolicName() + " is built in; choose another name");
      }
    }
  }

  /** Gives a new version the rank of the old one, which decides who gets a contested id. */
  public void succeed(Bundle old, Bundle successor) {
    seniority.put(successor, rank(old));
  }

  private long rank(Bundle bundle) {
    return seniority.getOrDefault(bundle, bundle.getBundleId());
  }

  /** Drops every reference to what has gone, so that its class loader can be collected. */
  public void forgetDeparted() {
    known.keySet().removeIf(reference -> reference.getBundle() == null);
    refusals.keySet().removeIf(reference -> reference.getBundle() == null);
    seniority.keySet().removeIf(bundle -> bundle.getState() == Bundle.UNINSTALLED);
  }

  /** The plug-ins in service, by title. Of two with one id, the earlier bundle's wins. */
  public Map<String, PluginService> holders(Predicate<Bundle> included) {
    Map<String, PluginService> holders = new LinkedHashMap<>();
    isolation.bundles().stream()
        .filter(included)
        .sorted(Comparator.comparingLong(this::rank))
        .flatMap(bundle -> references(bundle).stream())
        .flatMap(reference -> pluginsOf(reference).stream())
        .forEach(service -> holders.putIfAbsent(service.title(), service));
    return holders;
  }

  /**
   * The plug-ins of a started bundle, if all are sound and none has the id of another.
   *
   * @param source where a bundle comes from, in words
   */
  public List<PluginService> check(
      Bundle bundle, Map<String, PluginService> holders, Function<Bundle, String> source)
      throws JarRefusal {
    Map<String, PluginService> own = new LinkedHashMap<>();
    for (ServiceReference<?> reference : references(bundle)) {
      for (PluginService service : pluginsOf(reference)) {
        PluginService holder = holders.get(service.title());
        if (own.put(service.title(), service) != null) {
          throw new JarRefusal(FileState.DUPLICATE_ID, "it holds " + service.title() + " twice");
        }
        if (holder != null && !holder.bundle().equals(bundle)) {
          throw new JarRefusal(
              FileState.DUPLICATE_ID,
              service.title()
                  + (isBuiltIn(holder.bundle())
                      ? " is built in"
                      : " is taken by " + source.apply(holder.bundle()))
                  + "; choose another id");
        }
      }
      JarRefusal refusal = refusals.get(reference);
      if (refusal != null) {
        throw refusal;
      }
    }
    if (!isBuiltIn(bundle)) {
      components.check(bundle);
    }
    return List.copyOf(own.values());
  }

  /** Whether the bundle gives anything at all: a service, a package or code that runs. */
  public boolean contributes(Bundle bundle) {
    return bundle.getRegisteredServices() != null
        || !RequirementDiagnosis.exports(bundle).isEmpty()
        || components.any(bundle)
        || hasActivator(bundle);
  }

  private static boolean hasActivator(Bundle bundle) {
    return bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATOR) != null;
  }

  private static List<ServiceReference<?>> references(Bundle bundle) {
    try {
      ServiceReference<?>[] all = bundle.getRegisteredServices();
      return all == null
          ? List.of()
          : Arrays.stream(all)
              .filter(reference -> !kinds(reference).isEmpty())
              .sorted(Comparator.comparingLong(PluginServices::serviceId))
              .toList();
    } catch (IllegalStateException uninstalledMeanwhile) {
      return List.of();
    }
  }

  private static long serviceId(ServiceReference<?> reference) {
    return (Long) reference.getProperty(Constants.SERVICE_ID);
  }

  private static List<PluginKind> kinds(ServiceReference<?> reference) {
    return PluginService.kinds((String[]) reference.getProperty(Constants.OBJECTCLASS));
  }

  /** Each service is asked once, and its answers or its refusal are kept. */
  private List<PluginService> pluginsOf(ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    if (bundle != null && !known.containsKey(reference)) {
      try {
        known.put(
            reference,
            isBuiltIn(bundle)
                ? read(reference, bundle)
                : calls.call(
                    bundle,
                    "creating its plug-in",
                    () -> read(reference, bundle),
                    () -> abandon(bundle)));
      } catch (JarRefusal refusal) {
        known.put(reference, List.of());
        refusals.put(reference, refusal);
      }
    }
    return known.getOrDefault(reference, List.of());
  }

  /** Gives up a dropped bundle that hangs. One installed by hand can still be updated. */
  private void abandon(Bundle bundle) {
    if (DroppedJar.isLocation(bundle.getLocation())) {
      isolation.markStuck(bundle);
    }
  }

  private List<PluginService> read(ServiceReference<?> reference, Bundle bundle) throws JarRefusal {
    Object instance = context.getService(reference);
    if (instance == null) {
      components.check(bundle);
      throw new JarRefusal(
          FileState.FAILED_ACTIVATION,
          "its " + kinds(reference).get(0).word() + " could not be created");
    }
    InstalledPlugin.Origin origin = origin(bundle);
    List<PluginService> found = new ArrayList<>();
    for (PluginKind kind : kinds(reference)) {
      if (!kind.service().isInstance(instance)) {
        throw new JarRefusal(
            FileState.WRONG_API_VERSION,
            "it holds its own copy of "
                + kind.service().getPackageName()
                + "; import Beamplan's instead");
      }
      InstalledPlugin plugin = checked(kind, kind.service().cast(instance));
      if (!isBuiltIn(bundle) && kind.reservedIds().contains(plugin.id().toLowerCase(Locale.ROOT))) {
        throw new JarRefusal(FileState.DUPLICATE_ID, plugin + " is built in; choose another id");
      }
      found.add(
          new PluginService(
              plugin.from(origin, () -> reference.getBundle() != null),
              bundle,
              serviceId(reference)));
    }
    return found;
  }

  private static InstalledPlugin checked(PluginKind kind, Plugin plugin) throws JarRefusal {
    try {
      return PluginCheck.of(kind, plugin);
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      throw new JarRefusal(FileState.INVALID_PLUGIN, problem.place() + "." + problem.cause());
    }
  }

  /**
   * A built-in bundle is hashed when a result first asks. Another may be gone by then, so it is
   * hashed at once.
   */
  private InstalledPlugin.Origin origin(Bundle bundle) {
    AtomicReference<String> known =
        new AtomicReference<>(isBuiltIn(bundle) ? "" : BundleJar.sha256(bundle));
    return new InstalledPlugin.Origin(
        bundle.getSymbolicName(),
        bundle.getVersion().toString(),
        () -> known.updateAndGet(hash -> hash.isEmpty() ? BundleJar.sha256(bundle) : hash));
  }
}
