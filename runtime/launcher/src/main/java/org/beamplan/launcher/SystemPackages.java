package org.beamplan.launcher;

import java.lang.module.ModuleDescriptor;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.framework.Constants;

/**
 * Lists the JDK's packages for Felix where Felix cannot. It formats their version with the digits
 * of the default locale, and then fails to parse those of Arabic, Persian or Bengali. Changing the
 * default locale instead would affect the other threads of a host program.
 */
final class SystemPackages {
  private SystemPackages() {}

  /** The framework properties that the current default locale calls for. */
  static Map<String, String> properties() {
    if (String.format(Locale.getDefault(Locale.Category.FORMAT), "%d", 0).equals("0")) {
      return Map.of();
    }
    String version =
        String.format(Locale.ROOT, ";version=\"0.0.0.JavaSE_%03d\"", Runtime.version().feature());
    String packages =
        ModuleLayer.boot().modules().stream()
            .flatMap(module -> module.getDescriptor().exports().stream())
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .map(name -> name + version)
            .collect(Collectors.joining(","));
    return Map.of(
        Constants.FRAMEWORK_SYSTEMPACKAGES,
        "${osgi-exports}," + packages,
        "felix.systempackages.substitution",
        "true");
  }
}
