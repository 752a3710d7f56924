package org.beamplan.shell.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.engine.PluginCatalog;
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
  private final Queue<String> heldNews = new ConcurrentLinkedQueue<>();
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
    return List.copyOf(commands().keySet());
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
      return afterHeldNews(service.poll());
    }
    // What was there from the start is no news, unless it is broken.
    tellsNews = true;
    try (PluginSource.Lease lease = service.lease()) {
      return untold(lease.troubles());
    }
  }

  @Override
  public Completion complete(List<String> words) {
    return new Completions(commands(), home, this::catalog).of(words);
  }

  private int dispatch(
      List<String> words, Path directory, Channels channels, BooleanSupplier cancelled)
      throws IOException {
    List<String> arguments = new ArrayList<>(words);
    int at = CommonOptions.commandIndex(words);
    String name = at < words.size() ? arguments.remove(at) : "help";
    if (HELP.contains(name) || VERSION.contains(name)) {
      describe(name, arguments, channels.out());
      return 0;
    }
    CommandSyntax syntax = new CommandSyntax(command(name));
    syntax.parse(arguments);
    CommonOptions common = syntax.common();
    if (common.help) {
      HelpText.printUsage(syntax, channels.out(), common.json);
      return 0;
    }
    common.plugins.forEach(folder -> watch(directory, folder));
    if (syntax.action() instanceof ShellCommand.Opening shell) {
      // Without a lease, which would hold back every change for as long as the shell is open.
      return shell.open(directory, common.json);
    }
    try (PluginSource.Lease lease = plugins().lease()) {
      if (tellsNews) {
        afterHeldNews(lease.news()).forEach(channels.err()::println);
      } else if (!name.equals("plugins")) {
        untold(lease.troubles()).forEach(channels.err()::println);
      }
      DispatchedInvocation call =
          new DispatchedInvocation(
              List.copyOf(words),
              common.json,
              directory,
              home,
              lease,
              channels,
              cancelled,
              ReportWriter.current(() -> reports));
      return syntax.action().run(call);
    }
  }

  private void describe(String request, List<String> arguments, PrintWriter out) {
    boolean json = arguments.contains("--json");
    int at = CommonOptions.commandIndex(arguments);
    if (VERSION.contains(request)) {
      HelpText.printVersion(context.getBundle().getVersion().toString(), out, json);
    } else if (at == arguments.size() || HELP.contains(arguments.get(at))) {
      HelpText.printCommands(commands().values(), out, json);
    } else {
      HelpText.printUsage(new CommandSyntax(command(arguments.get(at))), out, json);
    }
  }

  private List<String> untold(List<String> troubles) {
    return troubles.stream().filter(troublesTold::add).map(each -> "warning: " + each).toList();
  }

  private Map<String, BuiltInCommand> commands() {
    Map<String, BuiltInCommand> commands = new TreeMap<>();
    registered.forEach(command -> commands.put(command.name(), command));
    return commands;
  }

  private BuiltInCommand command(String name) {
    Map<String, BuiltInCommand> commands = commands();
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

  /** The news that comes with the lease is kept for the next occasion to tell it. */
  private PluginCatalog catalog() {
    try (PluginSource.Lease lease = plugins().lease()) {
      heldNews.addAll(lease.news());
      return lease.catalog();
    }
  }

  private List<String> afterHeldNews(List<String> news) {
    return Stream.concat(Stream.generate(heldNews::poll).takeWhile(Objects::nonNull), news.stream())
        .toList();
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
