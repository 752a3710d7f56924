package org.beamplan.loader.internal.framework;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.loader.FileState;
import org.beamplan.loader.internal.jars.JarRefusal;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.resource.Namespace;

/** Says in plain words why a bundle does not resolve. */
public final class RequirementDiagnosis {
  private static final String PACKAGE = BundleRevision.PACKAGE_NAMESPACE;
  private static final Pattern NAME = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
  private static final Pattern LEAST = Pattern.compile("\\(version>?=([^)]+)\\)");
  private static final Pattern BELOW = Pattern.compile("\\(!\\(version>=([^)]+)\\)\\)");

  private final List<Bundle> others;
  private final Set<Bundle> seen = new HashSet<>();

  private RequirementDiagnosis(List<Bundle> others) {
    this.others = others;
  }

  /** What the bundle, or a bundle that it needs, asks for in vain. */
  public static Optional<JarRefusal> unmet(Bundle bundle, List<Bundle> others) {
    return new RequirementDiagnosis(others).unmet(bundle);
  }

  private Optional<JarRefusal> unmet(Bundle bundle) {
    if (bundle.getState() != Bundle.INSTALLED || !seen.add(bundle)) {
      return Optional.empty();
    }
    List<JarRefusal> refusals = new ArrayList<>();
    for (BundleRequirement need :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      if (isBinding(need)) {
        unmet(need).ifPresent(refusals::add);
      }
    }
    // A wrong API version explains whatever else is missing.
    return refusals.stream()
        .map(JarRefusal::state)
        .min(Comparator.comparing(state -> state != FileState.WRONG_API_VERSION))
        .map(
            state ->
                new JarRefusal(
                    state,
                    refusals.stream()
                        .filter(refusal -> refusal.state() == state)
                        .map(JarRefusal::reason)
                        .distinct()
                        .collect(Collectors.joining("; "))));
  }

  private Optional<JarRefusal> unmet(BundleRequirement need) {
    List<Bundle> providers =
        capabilities(need.getNamespace())
            .filter(need::matches)
            .map(capability -> capability.getRevision().getBundle())
            .toList();
    if (providers.isEmpty()) {
      return Optional.of(explain(need));
    }
    if (providers.stream().anyMatch(provider -> provider.getState() != Bundle.INSTALLED)) {
      return Optional.empty();
    }
    Bundle provider = providers.get(0);
    return unmet(provider)
        .map(
            inner ->
                new JarRefusal(
                    FileState.MISSING_PACKAGE,
                    "needs " + provider.getSymbolicName() + ", which " + inner.reason()));
  }

  /**
   * Refuses a bundle that has a copy of the library's API and would use it in place of Beamplan's.
   */
  public static void checkPrivateCopies(Bundle bundle) throws JarRefusal {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    // Felix leaves out the packages that the bundle imports.
    Collection<String> own =
        wiring == null
            ? null
            : wiring.listResources(
                "/org/beamplan/run", "*.class", BundleWiring.LISTRESOURCES_LOCAL);
    if (own != null && !own.isEmpty()) {
      throw new JarRefusal(
          FileState.WRONG_API_VERSION,
          "it holds its own copy of org.beamplan.run; import Beamplan's instead");
    }
  }

  /** Refuses a second copy of the API, to which other plug-ins might be wired. */
  public static void checkExports(Bundle bundle) throws JarRefusal {
    for (BundleCapability export : exports(bundle)) {
      String name = String.valueOf(export.getAttributes().get(PACKAGE));
      if (isApi(name)) {
        throw new JarRefusal(
            FileState.WRONG_API_VERSION,
            "it exports its own copy of " + name + "; import Beamplan's instead");
      }
    }
  }

  public static List<BundleCapability> exports(Bundle bundle) {
    return declared(bundle, PACKAGE);
  }

  private static List<BundleCapability> declared(Bundle bundle, String namespace) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    return revision == null ? List.of() : revision.getDeclaredCapabilities(namespace);
  }

  private Stream<BundleCapability> capabilities(String namespace) {
    return others.stream().flatMap(other -> declared(other, namespace).stream());
  }

  private static boolean isBinding(BundleRequirement need) {
    Map<String, String> directives = need.getDirectives();
    return directives
            .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, "mandatory")
            .equals("mandatory")
        && directives
            .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, "resolve")
            .equals("resolve");
  }

  private static boolean isApi(String name) {
    return (name + ".").startsWith("org.beamplan.api.") || name.equals("org.beamplan.run");
  }

  private JarRefusal explain(BundleRequirement need) {
    String filter = need.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
    Optional<String> name = find(NAME, filter);
    Optional<String> least = find(LEAST, BELOW.matcher(filter).replaceAll(""));
    if (need.getNamespace().equals("osgi.ee") && least.isPresent()) {
      return new JarRefusal(
          FileState.MISSING_REQUIREMENT,
          "needs Java " + least.get() + ", but this is Java " + Runtime.version().feature());
    }
    if (name.isEmpty()) {
      return new JarRefusal(
          FileState.MISSING_REQUIREMENT, "needs " + need.getNamespace() + " " + filter);
    }
    String wanted =
        name.get()
            + least.map(version -> " from version " + version).orElse("")
            + find(BELOW, filter).map(version -> " and below " + version).orElse("");
    return new JarRefusal(
        isApi(name.get()) ? FileState.WRONG_API_VERSION : FileState.MISSING_PACKAGE,
        "needs " + wanted + ", " + instead(name.get()));
  }

  private String instead(String name) {
    List<BundleCapability> exports =
        capabilities(PACKAGE)
            .filter(export -> name.equals(export.getAttributes().get(PACKAGE)))
            .toList();
    if (exports.isEmpty()) {
      return isApi(name) ? "which this Beamplan lacks" : "which no bundle exports";
    }
    if (exports.stream().allMatch(export -> export.getAttributes().containsKey("friend"))) {
      return "which is internal to Beamplan";
    }
    return exports.stream()
        .map(export -> String.valueOf(export.getAttributes().get("version")))
        .distinct()
        .collect(Collectors.joining(", ", "but the version here is ", ""));
  }

  private static Optional<String> find(Pattern pattern, String filter) {
    return pattern.matcher(filter).results().findFirst().map(match -> match.group(1));
  }

  /** Whether the bundle is a fragment, which is never started. */
  public static boolean isFragment(Bundle bundle) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    return revision != null && (revision.getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
  }
}
