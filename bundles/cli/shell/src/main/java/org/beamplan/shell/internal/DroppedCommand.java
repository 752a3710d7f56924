package org.beamplan.shell.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.Option;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.run.Command;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Range;

/** Gives a {@link Command} plug-in the form of a built-in command, with a flag for each option. */
record DroppedCommand(InstalledPlugin plugin, CommandSpec spec) implements BuiltInCommand {
  private static final String CHOICE = "one of ";

  DroppedCommand(InstalledPlugin plugin) {
    this(plugin, specOf(plugin));
  }

  /** The parser fills this specification with the words of one call. */
  private static CommandSpec specOf(InstalledPlugin plugin) {
    Command command = (Command) plugin.plugin();
    CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    // picocli takes the command's description as a format string.
    spec.usageMessage().description(plugin.description().replace("%", "%%"));
    List<String> parameters = PluginFault.ask(plugin, command::parameters);
    for (int index = 0; index < parameters.size(); index++) {
      spec.addPositional(parameter(parameters.get(index), index));
    }
    plugin.options().forEach(option -> spec.addOption(flag(plugin, option)));
    return spec;
  }

  @Override
  public int run(Invocation invocation) {
    List<String> words =
        spec.positionalParameters().stream()
            .flatMap(each -> each.originalStringValues().stream())
            .toList();
    List<OptionSetting> given = new ArrayList<>();
    for (Option<?> option : plugin.options()) {
      String flag = "--" + option.name();
      OptionSpec parsed = spec.optionsMap().get(flag);
      if (parsed != null && !parsed.originalStringValues().isEmpty()) {
        given.add(
            new OptionSetting(
                PluginKind.COMMAND,
                plugin.id(),
                option.name(),
                String.valueOf(parsed.<Object>getValue()),
                OptionSetting.Source.COMMAND,
                flag,
                invocation.directory()));
      }
    }
    return DroppedCommandCall.run(plugin, words, given, invocation);
  }

  private static PositionalParamSpec parameter(String declared, int index) {
    boolean several = declared.contains("...");
    int least = declared.startsWith("[") ? 0 : 1;
    return PositionalParamSpec.builder()
        .paramLabel(declared.replaceAll("[\\[\\]]|\\.\\.\\.", ""))
        .index(several ? index + "..*" : String.valueOf(index))
        .arity(Range.valueOf(least + ".." + (several ? "*" : "1")))
        .required(least > 0)
        .type(several ? String[].class : String.class)
        .build();
  }

  private static OptionSpec flag(InstalledPlugin plugin, Option<?> option) {
    boolean required = option.required() && plugin.configured(option).isEmpty();
    OptionSpec.Builder flag =
        OptionSpec.builder("--" + option.name())
            .required(required)
            .description(option.help() + " (" + plugin.facts(option) + ")");
    if (option.type() == Boolean.class) {
      return flag.type(boolean.class).build();
    }
    if (option.accepts().startsWith(CHOICE)) {
      flag.completionCandidates(List.of(option.accepts().substring(CHOICE.length()).split(", ")));
    }
    String label =
        option.type() == Path.class ? "FILE" : option.type() == String.class ? "TEXT" : "N";
    return flag.type(String.class).paramLabel(label).build();
  }
}
