package org.beamplan.loader.internal.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The plug-ins' options in Configuration Admin. */
record ConfigAdminStore(ConfigurationAdmin service) {
  /** The values of every PID that begins with "beamplan.". */
  Map<String, Map<String, String>> read() {
    Map<String, Map<String, String>> all = new TreeMap<>();
    try {
      Configuration[] found = service.listConfigurations("(service.pid=" + Pid.PREFIX + "*)");
      for (Configuration each : found == null ? List.<Configuration>of() : List.of(found)) {
        all.put(each.getPid(), values(each));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Configuration Admin cannot be read", e);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("the filter is a constant", e);
    }
    return all;
  }

  private static Map<String, String> values(Configuration configuration) {
    Map<String, String> values = new TreeMap<>();
    Dictionary<String, Object> properties = configuration.getProperties();
    if (properties != null) {
      FrameworkUtil.asMap(properties).forEach((key, value) -> values.put(key, value.toString()));
    }
    values.keySet().removeIf(key -> key.startsWith("service.") || key.startsWith("felix."));
    return values;
  }

  /** Sets one option, or removes it for a null. */
  void write(Pid pid, String option, @Nullable String text) throws IOException {
    Configuration configuration = service.getConfiguration(pid.toString(), "?");
    Map<String, String> values = values(configuration);
    values.keySet().removeIf(option::equalsIgnoreCase); // Its keys ignore case.
    if (text != null) {
      values.put(option, text);
    }
    if (values.isEmpty()) {
      configuration.delete();
    } else {
      configuration.update(FrameworkUtil.asDictionary(values));
    }
  }
}
