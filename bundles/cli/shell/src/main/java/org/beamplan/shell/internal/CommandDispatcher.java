package org.beamplan.shell.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSource;
import org.beamplan.engine.UnknownNames;
import org.beamplan.files.ReportWriter;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.session.Channels;
import org.beamplan.shell.session.Dispatcher;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Finds the command that a line names, fills it and runs it on a fixed set of plug-ins. */
@Component
public final class CommandDispatcher implements Dispatcher {
  private static final Set<String> HELP = Set.of("help", "--help", "-h");
  private static final Set<String> VERSION = Set.of("version", "--version", "-V");

  private final BundleContext context;
  private final Path home;
  private final Set<String> troublesTold = ConcurrentHashMap.newKeySet();

  private volatile boolean tellsNews;

  // Both are dynamic, so that the console outlives a bundle that its user stops or updates.
  @Reference private volatile List<BuiltInCommand> registered = List.of();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable PluginSource plugins;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable ReportWriter reports;

  /** Called by Declarative Services. */
  @Activate
  public CommandDispatcher(BundleContext context) {
    this.context = context;
    this.home = Path.of(context.getProperty("beamplan.home"));
  }

  @Override
  public List<String> names() {
    return withCatalog(catalog -> List.copyOf(commands(catalog).keySet()));
  }

  @Override
  public int run(List<String> words, Path directory, Channels channels, BooleanSupplier cancelled) {
    int status;
    try {
      status = dispatch(words, directory, channels, cancelled);
    } catch (IOException | RuntimeException | Error e) {
      status = FailureReport.report(e, channels, words.contains("--json"));
    }
    // A reader such as head may leave early; that is no failure.
    Optional<String> lost =
        channels.finish().map(Throwable::getMessage).filter(why -> !why.matches("(?i).*pipe.*"));
    return lost.isPresent() && status == 0
        ? FailureReport.report(new IOException("standard output: " + lost.get()), channels, false)
        : status;
  }

  @Override
  public List<String> news() {
    PluginSource service = plugins;
    if (service == null) {
      return List.of();
    }
    if (tellsNews) {
      return service.poll();
    }
    // Plug-ins that were there from the start are not announced, but broken jars are.
    tellsNews = true;
    try (PluginSource.Lease lease = service.lease()) {
      lease.news();
      return untold(lease.troubles());
    }
  }

  @Override
  public Completion complete(List<String> words) {
    return withCatalog(
        catalog -> new Completions(commands(catalog), home, () -> catalog).of(words));
  }

  private int dispatch(
      List<String> words, Path directory, Channels channels, BooleanSupplier cancelled)
      throws IOException {
    words.forEach(CommandDispatcher::checkDecoded);
    List<String> arguments = new ArrayList<>(words);
    int at = CommonOptions.commandIndex(words);
    String name = at < words.size() ? arguments.remove(at) : "help";
    boolean json = arguments.contains("--json");
    if (VERSION.contains(name)) {
      HelpText.printVersion(context.getBundle().getVersion().toString(), channels.out(), json);
      return 0;
    }

    // A built-in command is parsed first, so that its help and its mistakes need no scan.
    BuiltInCommand builtIn = builtIn().get(name);
    CommandSyntax syntax = builtIn == null ? null : parse(builtIn, arguments);
    if (syntax != null && syntax.common().help) {
      HelpText.printUsage(syntax, channels.out(), json);
      return 0;
    }
    CommonOptions.pluginFolders(words).forEach(folder -> watch(directory, folder));
    if (HELP.contains(name)) {
      String text = withCatalog(catalog -> help(arguments, catalog));
      channels.out().print(text);
      return 0;
    }
    if (syntax != null && syntax.action() instanceof ShellCommand.Opening shell) {
      // Without a lease, which would hold back every change for as long as the shell is open.
      return shell.open(directory, syntax.common().json);
    }

    try (PluginSource.Lease lease = plugins().lease()) {
      List<String> news = lease.news();
      if (tellsNews) {
        news.forEach(channels.err()::println);
      } else if (!name.equals("plugins")) {
        untold(lease.troubles()).forEach(channels.err()::println);
      }
      if (syntax == null) {
        syntax = parse(command(name, lease.catalog()), arguments);
      }
      if (syntax.common().help) {
        HelpText.printUsage(syntax, channels.out(), json);
        return 0;
      }
      return syntax
          .action()
          .run(
              new DispatchedInvocation(
                  List.copyOf(words),
                  syntax.common().json,
                  directory,
                  home,
                  lease,
                  channels,
                  cancelled,
                  ReportWriter.current(() -> reports)));
    }
  }

  /** Java replaces bytes that it cannot decode, and the word would then name another file. */
  private static void checkDecoded(String word) {
    if (word.contains("\uFFFD")) {
      throw new InputException(
          word,
          "is not valid text in this locale's encoding, "
              + System.getProperty("sun.jnu.encoding")
              + "; set LC_ALL to a locale that fits it, such as C.UTF-8");
    }
  }

  private static CommandSyntax parse(BuiltInCommand command, List<String> arguments) {
    CommandSyntax syntax = new CommandSyntax(command);
    syntax.parse(arguments);
    return syntax;
  }

  private String help(List<String> arguments, PluginCatalog catalog) {
    boolean json = arguments.contains("--json");
    int at = CommonOptions.commandIndex(arguments);
    StringWriter text = new StringWriter();
    if (at == arguments.size() || HELP.contains(arguments.get(at))) {
      HelpText.printCommands(commands(catalog).values(), new PrintWriter(text), json);
    } else {
      HelpText.printUsage(
          new CommandSyntax(command(arguments.get(at), catalog)), new PrintWriter(text), json);
    }
    return text.toString();
  }

  private List<String> untold(List<String> troubles) {
    return troubles.stream().filter(troublesTold::add).map(each -> "warning: " + each).toList();
  }

  private Map<String, BuiltInCommand> commands(PluginCatalog catalog) {
    Map<String, BuiltInCommand> commands = builtIn();
    catalog.plugins().stream()
        .filter(plugin -> plugin.kind() == PluginKind.COMMAND)
        .forEach(plugin -> commands.putIfAbsent(plugin.id(), new DroppedCommand(plugin)));
    return commands;
  }

  private Map<String, BuiltInCommand> builtIn() {
    Map<String, BuiltInCommand> commands = new TreeMap<>();
    registered.forEach(command -> commands.put(command.name(), command));
    return commands;
  }

  private BuiltInCommand command(String name, PluginCatalog catalog) {
    Map<String, BuiltInCommand> commands = commands(catalog);
    BuiltInCommand command = commands.get(name);
    if (command == null) {
      throw new InputException(
          "beamplan", UnknownNames.unknown("command", name, commands.keySet()));
    }
    return command;
  }

  private PluginSource plugins() {
    PluginSource service = plugins;
    if (service == null) {
      throw new IllegalStateException("the bundle org.beamplan.loader is not running");
    }
    return service;
  }

  /** Help and completion work without the loader too, for the built-in commands. */
  private <T> T withCatalog(Function<PluginCatalog, T> work) {
    PluginSource service = plugins;
    if (service == null) {
      return work.apply(new PluginCatalog(List.of()));
    }
    try (PluginSource.Lease lease = service.lease()) {
      return work.apply(lease.catalog());
    }
  }

  private void watch(Path directory, String folder) {
    if (folder.isEmpty()) {
      // An unset variable in a script must not load code from the working directory.
      throw new InputException("--plugins", "the folder's name is empty");
    }
    try {
      plugins().watch(directory.resolve(folder));
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      throw new InputException("--plugins", problem.place() + " " + problem.cause());
    }
  }
}
