package org.beamplan.loader.internal.services;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beamplan.engine.PluginFault;
import org.beamplan.loader.FileState;
import org.beamplan.loader.internal.jars.JarRefusal;
import org.osgi.framework.Bundle;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Asks Declarative Services why a bundle's components are not running. */
public record ComponentCheck(ServiceComponentRuntime runtime) {
  private static final String CAUSED_BY = "Caused by: ";
  private static final Pattern FRAME =
      Pattern.compile("^\\s+at (?:\\S*/)?([^(]+)\\(([^:)]+):(\\d+)\\)", Pattern.MULTILINE);

  boolean any(Bundle bundle) {
    return !runtime.getComponentDescriptionDTOs(bundle).isEmpty();
  }

  /**
   * Refuses a bundle in which a plug-in's component has failed or cannot start. In a bundle without
   * plug-ins, any component that threw counts.
   */
  public void check(Bundle bundle) throws JarRefusal {
    Collection<ComponentDescriptionDTO> all = runtime.getComponentDescriptionDTOs(bundle);
    boolean hasPlugins = all.stream().anyMatch(ComponentCheck::isPlugin);
    for (ComponentDescriptionDTO component : all) {
      if (!component.defaultEnabled || (hasPlugins && !isPlugin(component))) {
        continue;
      }
      String name = component.implementationClass;
      for (ComponentConfigurationDTO instance : runtime.getComponentConfigurationDTOs(component)) {
        if (instance.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
          throw new JarRefusal(
              FileState.FAILED_ACTIVATION, name + " threw " + innermost("" + instance.failure));
        }
        if (hasPlugins && instance.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
          throw new JarRefusal(
              FileState.MISSING_REQUIREMENT,
              name + " waits for a service of " + awaited(component, instance));
        }
      }
    }
  }

  private static String awaited(
      ComponentDescriptionDTO component, ComponentConfigurationDTO instance) {
    List<String> names =
        Arrays.stream(instance.unsatisfiedReferences).map(reference -> reference.name).toList();
    return Arrays.stream(component.references)
        .filter(reference -> names.contains(reference.name))
        .map(reference -> reference.interfaceName)
        .collect(Collectors.joining(", "));
  }

  /** Like {@link PluginFault#describe}, for a printed stack trace, which is all that DS keeps. */
  private static String innermost(String trace) {
    int cause = trace.lastIndexOf("\n" + CAUSED_BY);
    String root = cause < 0 ? trace : trace.substring(cause + 1 + CAUSED_BY.length());
    return root.lines().findFirst().orElse("")
        + FRAME
            .matcher(root)
            .results()
            .filter(frame -> PluginFault.isPluginCode(frame.group(1)))
            .findFirst()
            .map(frame -> " (" + frame.group(2) + ", line " + frame.group(3) + ")")
            .orElse("");
  }

  private static boolean isPlugin(ComponentDescriptionDTO component) {
    return !PluginService.kinds(component.serviceInterfaces).isEmpty();
  }
}
