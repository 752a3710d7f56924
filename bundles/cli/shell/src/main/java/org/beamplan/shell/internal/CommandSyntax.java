package org.beamplan.shell.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.beamplan.api.InputException;
import org.beamplan.engine.UnknownNames;
import org.beamplan.shell.BuiltInCommand;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** One call of a command, with the parser that fills it. */
final class CommandSyntax {
  private static final int HELP_WIDTH = 100;

  private final String name;
  private final BuiltInCommand action;
  private final CommonOptions common = new CommonOptions();
  private final CommandLine parser;

  CommandSyntax(String name, BuiltInCommand action) {
    this.name = name;
    this.action = action;
    parser =
        new CommandLine(action instanceof DroppedCommand dropped ? dropped.spec() : action)
            .addMixin("common", common)
            .setCommandName("beamplan " + name)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setSeparator("=")
            .setUsageHelpWidth(HELP_WIDTH)
            .setUsageHelpLongOptionsMaxWidth(28);
    parser.getCommandSpec().usageMessage().abbreviateSynopsis(true).sortOptions(false);
  }

  String name() {
    return name;
  }

  BuiltInCommand action() {
    return action;
  }

  CommonOptions common() {
    return common;
  }

  CommandSpec spec() {
    return parser.getCommandSpec();
  }

  /** The first line of the description. */
  String summary() {
    String[] header = spec().usageMessage().header();
    String[] lines = header.length > 0 ? header : spec().usageMessage().description();
    return lines.length == 0
        ? ""
        : lines[0].replaceFirst("(?s)((?<!%)%n|\n|(?<=\\.) ).*", "").replace("%%", "%");
  }

  String usage() {
    return parser.getUsageMessage(Ansi.OFF);
  }

  List<String> optionNames() {
    return spec().options().stream()
        .filter(option -> !option.hidden())
        .map(OptionSpec::longestName)
        .toList();
  }

  /**
   * Fills the command, and returns this.
   *
   * @throws InputException if the arguments do not fit
   */
  CommandSyntax parse(List<String> arguments) {
    try {
      parser.parseArgs(arguments.toArray(String[]::new));
      return this;
    } catch (ParameterException e) {
      if (e.getCause() instanceof InputException cause) {
        throw cause;
      }
      throw new InputException(name, explain(e));
    }
  }

  private String explain(ParameterException mistake) {
    // picocli reports a missing value first, though a misspelt option is the likelier cause.
    Optional<String> unknown =
        parser.getUnmatchedArguments().stream().filter(word -> word.startsWith("-")).findFirst();
    if (mistake instanceof UnmatchedArgumentException extra && !extra.getUnmatched().isEmpty()) {
      String word = extra.getUnmatched().get(0);
      if (!word.startsWith("-")) {
        return "unexpected argument '" + word + "'" + seeHelp();
      }
      unknown = Optional.of(word);
    }
    if (unknown.isPresent()) {
      return UnknownNames.unknown(
          "option", unknown.get().replaceFirst("(?s)=.*", ""), optionNames());
    }
    if (mistake instanceof OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec option) {
      return option.longestName() + " is given twice" + seeHelp();
    }
    String message =
        String.valueOf(mistake.getMessage())
            .replaceFirst("^Error: ", "")
            .replaceFirst("is not an? (int|long)$", "is not a whole number in the range allowed")
            .replaceFirst("is not a (double|float)$", "is not a number");
    return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1) + seeHelp();
  }

  private String seeHelp() {
    return ". See 'beamplan " + name + " --help'.";
  }
}
