package org.beamplan.shell.internal;

import java.io.IOException;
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
import java.util.function.Supplier;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSource;
import org.beamplan.engine.UnknownNames;
import org.beamplan.files.ReportWriter;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.beamplan.shell.session.Channels;
import org.beamplan.shell.session.Dispatcher;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;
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
    List<String> news = service.poll();
    if (tellsNews) {
      return news;
    }
    // Plug-ins that were there from the start are not announced, but broken jars are.
    tellsNews = true;
    try (PluginSource.Lease lease = service.lease()) {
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
      String version = context.getBundle().getVersion().toString();
      channels.out().println(HelpText.answer(json, "version", version, "Beamplan " + version));
      return 0;
    }

    // A built-in command is parsed first, so that its help and its mistakes need no scan.
    Supplier<CommandSyntax> builtIn = builtIn().get(name);
    CommandSyntax syntax = builtIn == null ? null : builtIn.get().parse(arguments);
    if (syntax != null && syntax.common().help) {
      channels.out().println(HelpText.usage(syntax, json));
      return 0;
    }
    CommonOptions.pluginFolders(words).forEach(folder -> watch(directory, folder));
    if (HELP.contains(name)) {
      channels.out().println(this.<String>withCatalog(catalog -> help(arguments, catalog)));
      return 0;
    }
    if (syntax != null && syntax.action() instanceof ShellCommand shell) {
      // Without a lease, which would hold back every change for as long as the shell is open.
      return shell.open(directory, syntax.common().json);
    }

    try (PluginSource.Lease lease = plugins().lease()) {
      List<String> news = lease.news().get();
      if (tellsNews) {
        news.forEach(channels.err()::println);
      } else if (!name.equals("plugins")) {
        untold(lease.troubles()).forEach(channels.err()::println);
      }
      if (syntax == null) {
        syntax = command(name, lease.catalog()).parse(arguments);
      }
      if (syntax.common().help) {
        channels.out().println(HelpText.usage(syntax, json));
        return 0;
      }
      return syntax
          .action()
          .run(
              new Invocation(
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

  private String help(List<String> arguments, PluginCatalog catalog) {
    boolean json = arguments.contains("--json");
    int at = CommonOptions.commandIndex(arguments);
    return at == arguments.size() || HELP.contains(arguments.get(at))
        ? HelpText.commands(commands(catalog).values().stream().map(Supplier::get).toList(), json)
        : HelpText.usage(command(arguments.get(at), catalog), json);
  }

  private List<String> untold(List<String> troubles) {
    return troubles.stream().filter(troublesTold::add).map(each -> "warning: " + each).toList();
  }

  private Map<String, Supplier<CommandSyntax>> commands(PluginCatalog catalog) {
    Map<String, Supplier<CommandSyntax>> commands = builtIn();
    catalog.plugins().stream()
        .filter(plugin -> plugin.kind() == PluginKind.COMMAND)
        .forEach(
            plugin ->
                commands.putIfAbsent(
                    plugin.id(), () -> new CommandSyntax(plugin.id(), new DroppedCommand(plugin))));
    return commands;
  }

  private Map<String, Supplier<CommandSyntax>> builtIn() {
    Map<String, Supplier<CommandSyntax>> commands = new TreeMap<>();
    try {
      for (ServiceReference<BuiltInCommand> command :
          context.getServiceReferences(BuiltInCommand.class, null)) {
        String name = String.valueOf(command.getProperty("beamplan.command"));
        commands.put(name, () -> new CommandSyntax(name, newCall(command)));
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("there is no filter", e);
    }
    return commands;
  }

  /**
   * A command holds nothing that must be released, so it is handed back to the framework at once.
   */
  private BuiltInCommand newCall(ServiceReference<BuiltInCommand> command) {
    ServiceObjects<BuiltInCommand> calls = context.getServiceObjects(command);
    BuiltInCommand call = calls.getService();
    calls.ungetService(call);
    return call;
  }

  private CommandSyntax command(String name, PluginCatalog catalog) {
    Map<String, Supplier<CommandSyntax>> commands = commands(catalog);
    Supplier<CommandSyntax> command = commands.get(name);
    if (command == null) {
      throw new InputException(
          "beamplan", UnknownNames.unknown("command", name, commands.keySet()));
    }
    return command.get();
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
