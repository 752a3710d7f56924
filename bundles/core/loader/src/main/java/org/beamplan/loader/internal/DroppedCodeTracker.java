package org.beamplan.loader.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.loader.DroppedCode;
import org.beamplan.loader.internal.jars.DroppedJar;
import org.beamplan.loader.internal.services.PluginService;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Knows which code comes from bundles that are not built in, and which of it ran last. */
final class DroppedCodeTracker implements DroppedCode {
  private static final int MOST_REMEMBERED = 5;
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private final BundleContext context;
  private final Predicate<Bundle> isDropped;
  private final Supplier<List<PluginService>> inService;

  /** Guarded by this. It holds text only, so it keeps no class loader alive. */
  private final List<Activity> recent = new ArrayList<>();

  private volatile Consumer<List<String>> listener = names -> {};

  private record Activity(String file, String name) {}

  DroppedCodeTracker(
      BundleContext context, Predicate<Bundle> isDropped, Supplier<List<PluginService>> inService) {
    this.context = context;
    this.isDropped = isDropped;
    this.inService = inService;
  }

  @Override
  public void observe(Consumer<List<String>> newListener) {
    listener = newListener;
  }

  /** Notes that a bundle's activator, constructor or the like is about to run. */
  void starting(Bundle bundle) {
    note(new Activity(file(bundle), file(bundle)));
  }

  /** Notes that a plug-in is about to be called. */
  void starting(InstalledPlugin plugin) {
    Bundle bundle = FrameworkUtil.getBundle(plugin.plugin().getClass());
    if (bundle != null && isDropped.test(bundle)) {
      String file = file(bundle);
      note(new Activity(file, plugin + " (" + file + ")"));
    }
  }

  private synchronized void note(Activity activity) {
    if (recent.indexOf(activity) != 0) {
      recent.remove(activity);
      recent.remove(new Activity(activity.file(), activity.file()));
      recent.add(0, activity);
      recent.subList(Math.min(recent.size(), MOST_REMEMBERED), recent.size()).clear();
      listener.accept(recent.stream().map(Activity::name).toList());
    }
  }

  /** Whether dropped code has called the current method, directly or not. */
  boolean isOnThisThread() {
    return STACK.walk(
        frames ->
            frames
                .map(frame -> FrameworkUtil.getBundle(frame.getDeclaringClass()))
                .anyMatch(bundle -> bundle != null && isDropped.test(bundle)));
  }

  /** Whether the framework is starting or stopping something on this thread. */
  static boolean isInsideActivation() {
    return STACK.walk(
        frames ->
            frames
                .map(StackWalker.StackFrame::getClassName)
                .anyMatch(
                    name ->
                        name.startsWith("org.apache.felix.scr.")
                            || name.startsWith("org.apache.felix.framework.")));
  }

  @Override
  public Optional<String> caller(List<StackTraceElement> stack) {
    return stack.stream()
        .filter(frame -> !Objects.toString(frame.getModuleName(), "").matches("(java|jdk)\\..*"))
        .findFirst()
        .flatMap(
            frame ->
                Arrays.stream(context.getBundles())
                    .filter(bundle -> isDropped.test(bundle) && holds(bundle, frame.getClassName()))
                    .reduce((older, newer) -> newer)
                    .map(bundle -> name(bundle, stack) + line(frame)));
  }

  /** The plug-in whose class is on the stack, or else all those of the bundle, or else its file. */
  private String name(Bundle bundle, List<StackTraceElement> stack) {
    List<PluginService> dropped =
        inService.get().stream().filter(each -> isDropped.test(each.bundle())).toList();
    for (StackTraceElement frame : stack) {
      for (PluginService service : dropped) {
        if ((frame.getClassName() + "$").startsWith(service.plugin().getClass().getName() + "$")) {
          return service.title() + " (" + file(service.bundle()) + ")";
        }
      }
    }
    List<String> titles =
        dropped.stream()
            .filter(each -> each.bundle().equals(bundle))
            .map(PluginService::title)
            .toList();
    return titles.isEmpty()
        ? file(bundle)
        : String.join(" or ", titles) + " (" + file(bundle) + ")";
  }

  private static String line(StackTraceElement frame) {
    return frame.getFileName() == null
        ? ""
        : " at " + frame.getFileName() + ", line " + frame.getLineNumber();
  }

  private static boolean holds(Bundle bundle, String className) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    int dot = className.lastIndexOf('.');
    String folder = "/" + className.substring(0, Math.max(dot, 0)).replace('.', '/');
    Collection<String> found =
        wiring == null
            ? null
            : wiring.listResources(
                folder, className.substring(dot + 1) + ".class", BundleWiring.LISTRESOURCES_LOCAL);
    return found != null && !found.isEmpty();
  }

  private static String file(Bundle bundle) {
    return DroppedJar.fileName(bundle.getLocation())
        .orElseGet(() -> "bundle " + bundle.getSymbolicName());
  }
}
