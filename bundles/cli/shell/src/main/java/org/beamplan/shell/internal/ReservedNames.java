package org.beamplan.shell.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.engine.PluginKind;
import org.beamplan.loader.ReservedIds;
import org.beamplan.shell.BuiltInCommand;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Keeps dropped commands from taking the name of a built-in command or of one of the shell. */
@Component
public final class ReservedNames implements ReservedIds {
  /** Listed here, because a one-shot command does not start Gogo but must refuse the same names. */
  private static final String SHELL_COMMANDS =
      """
      beamplan default exit help quit source version
      cat cd clear date echo grep head less ls nano pwd sleep sort tail wc
      break continue each if not throw try until while bg fg format history jobs new set type
      bundlelevel frameworklevel headers inspect install lb log refresh resolve start stop
      uninstall update which disable enable info list true false null
      addcommand eval removecommand
      createfactoryconfiguration getconfiguration getfactoryconfiguration listconfigurations
      """;

  @Reference private volatile List<BuiltInCommand> builtIn = List.of();

  /** Called by Declarative Services. */
  public ReservedNames() {}

  @Override
  public Set<String> of(PluginKind kind) {
    return kind != PluginKind.COMMAND
        ? Set.of()
        : Stream.concat(
                builtIn.stream().map(BuiltInCommand::name), Stream.of(SHELL_COMMANDS.split("\\s+")))
            .collect(Collectors.toSet());
  }
}
