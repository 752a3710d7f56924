package org.beamplan.loader.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginKind;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;

/** A registered plug-in service whose id, description and options have been read and are sound. */
record PluginService(
    PluginKind kind,
    String id,
    String description,
    List<Option<?>> options,
    Plugin plugin,
    ServiceReference<?> reference,
    Bundle bundle,
    InstalledPlugin.Origin origin) {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_-]{0,63}");

  /** The kinds among a service's interfaces. */
  static List<PluginKind> kinds(String[] interfaces) {
    List<String> names = List.of(interfaces);
    return Arrays.stream(PluginKind.values())
        .filter(kind -> names.contains(kind.service().getName()))
        .toList();
  }

  /** Questions a plug-in. This runs its code. */
  static PluginService read(
      PluginKind kind,
      Plugin plugin,
      ServiceReference<?> reference,
      Bundle bundle,
      InstalledPlugin.Origin origin)
      throws JarRefusal {
    String id = ask(plugin, "id", plugin::id);
    if (!ID.matcher(id).matches()) {
      throw invalid(
          plugin,
          "id",
          "gives '" + id + "'; use up to 64 letters, digits, '-' and '_', and no '-' in front");
    }
    String description = ask(plugin, "description", plugin::description);
    List<Option<?>> options = ask(plugin, "options", () -> copy(plugin.options()));
    Set<String> names = new HashSet<>();
    kind.commonOptions().forEach(option -> names.add(option.name()));
    for (Option<?> option : options) {
      if (option.help() == null || option.unit() == null) {
        throw invalid(plugin, "options", "lists '" + option.name() + "' with a null help or unit");
      }
      if (!names.add(option.name())) {
        throw invalid(plugin, "options", "lists '" + option.name() + "', a name that is taken");
      }
    }
    return new PluginService(kind, id, description, options, plugin, reference, bundle, origin);
  }

  private static @Nullable List<Option<?>> copy(@Nullable List<Option<?>> options) {
    return options == null ? null : List.copyOf(options);
  }

  private static <T> T ask(Plugin plugin, String method, Supplier<@Nullable T> call)
      throws JarRefusal {
    T answer;
    try {
      answer = call.get();
    } catch (Throwable e) {
      throw invalid(plugin, method, "threw " + JarRefusal.describe(e));
    }
    if (answer == null) {
      throw invalid(plugin, method, "gives null");
    }
    return answer;
  }

  private static JarRefusal invalid(Plugin plugin, String method, String misdeed) {
    return new JarRefusal(
        FileState.INVALID_PLUGIN, plugin.getClass().getName() + "." + method + "() " + misdeed);
  }

  /** Such as "optimizer 'fast'"; no two plug-ins in service have the same. */
  String title() {
    return kind.word() + " '" + id + "'";
  }

  /** Whether the service is still registered. */
  boolean present() {
    return reference.getBundle() != null;
  }

  InstalledPlugin installed(List<OptionSetting> configuration) {
    return new InstalledPlugin(kind, id, plugin, options, origin, configuration, this::present);
  }
}
