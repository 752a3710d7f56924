package org.beamplan.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamplan.antenna.internal.GainTableAntenna;
import org.beamplan.api.InputException;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.PluginSource;
import org.beamplan.files.JsonValue;
import org.beamplan.files.UserFiles;
import org.beamplan.modcod.internal.DvbS2ModCods;
import org.beamplan.objectives.internal.SgmObjective;
import org.beamplan.objectives.internal.UnmetObjective;
import org.beamplan.optimizer.greedy.internal.Greedy;
import org.beamplan.optimizer.papersa.internal.PaperAnnealer;
import org.beamplan.payload.internal.BeamHoppingPayload;
import org.beamplan.payload.internal.PaperPayload;
import org.beamplan.propagation.internal.ClearSky;
import org.beamplan.propagation.internal.ClearWeather;
import org.beamplan.propagation.internal.RainWeather;
import org.beamplan.propagation.internal.TraceWeather;
import org.beamplan.report.Reports;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.beamplan.shell.session.Channels;
import org.beamplan.twta.internal.TableAmplifier;
import picocli.CommandLine;

/** One command line, run on the class path. The optimizer {@code fast} is a probe. */
final class TestInvocation {
  static final Path HOME = Path.of(System.getProperty("beamplan.root"), "runtime");

  private final Path directory;
  private final List<String> words;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  final List<String> progress = new CopyOnWriteArrayList<>();
  final AtomicInteger searches = new AtomicInteger();
  private volatile boolean cancelled;

  private record Probe(String id, Function<Search, Plan> body) implements Optimizer {
    @Override
    public String description() {
      return id;
    }

    @Override
    public Plan optimize(Search search, Settings settings) {
      return body.apply(search);
    }
  }

  TestInvocation(Path directory, String line) {
    this.directory = directory;
    words = List.of(line.split(" "));
  }

  /** Runs it, and checks the exit status. */
  static TestInvocation of(Path directory, String line, int status) {
    TestInvocation call = new TestInvocation(directory, line);
    assertEquals(status, call.run(), () -> call.text() + call.errors());
    return call;
  }

  /** Checks that it is refused with these words, before any search. */
  static void assertRefused(Path directory, String line, String words) {
    TestInvocation call = new TestInvocation(directory, line);
    String message = assertThrows(InputException.class, call::run).getMessage();
    assertTrue(message.contains(words), message);
    assertEquals(0, call.searches.get());
  }

  /** A copy of the scenario tiny, to be edited. */
  static Path copyTiny(Path directory) throws IOException {
    Path copy = Files.createDirectory(directory.resolve("own"));
    try (Stream<Path> files = Files.list(HOME.resolve("scenarios/tiny"))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return copy;
  }

  static void edit(Path file, String from, String to) throws IOException {
    assertTrue(Files.readString(file).contains(from));
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  private int run() {
    BuiltInCommand action =
        Stream.of(
                new EvaluateCommand(),
                new OptimizeCommand(),
                new CompareCommand(),
                new ScheduleCommand(),
                new SimulateCommand(),
                new CapacityCommand(),
                new ValidateCommand(),
                new ExplainCommand())
            .filter(
                command ->
                    command.getClass().getSimpleName().equalsIgnoreCase(words.get(0) + "command"))
            .findFirst()
            .orElseThrow();
    Channels channels = new Channels(out, new ProgressSpy(), true);
    new CommandLine(action)
        .parseArgs(
            words.stream().skip(1).filter(word -> !word.equals("--json")).toArray(String[]::new));
    try {
      return action.run(
          new Invocation(
              words,
              words.contains("--json"),
              directory,
              HOME,
              PluginSource.Lease.of(catalog()),
              channels,
              () -> cancelled,
              new Reports()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      channels.finish();
    }
  }

  String text() {
    return out.toString();
  }

  String errors() {
    return err.toString();
  }

  JsonValue document() {
    return JsonValue.parse(text(), "standard output");
  }

  /** Checks that standard output has these phrases, whatever the spaces. */
  TestInvocation printed(String... phrases) {
    for (String phrase : phrases) {
      assertTrue(
          text().replaceAll(" +", " ").contains(phrase), () -> "no '" + phrase + "' in\n" + text());
    }
    return this;
  }

  PluginCatalog catalog() {
    return PluginCatalog.of(
        List.of(
            new GainTableAntenna(),
            new TableAmplifier(),
            new DvbS2ModCods(),
            new ClearSky(),
            new ClearWeather(),
            new RainWeather(),
            new TraceWeather(),
            new SgmObjective(),
            new UnmetObjective(),
            new PaperPayload.Conventional(),
            new PaperPayload.Power(),
            new PaperPayload.Bandwidth(),
            new PaperPayload.Full(),
            new BeamHoppingPayload(),
            new Greedy(),
            new PaperAnnealer(),
            new Probe(
                "fast",
                search -> {
                  searches.incrementAndGet();
                  return search.best();
                }),
            new Probe(
                "broken",
                search -> {
                  throw new IllegalStateException("out of ideas");
                }),
            new Probe("ctrl-c", this::improveThenCancel)));
  }

  private Plan improveThenCancel(Search search) {
    new Greedy()
        .optimize(
            search,
            new PluginSettings(
                InstalledPlugin.of(new Greedy()),
                List.of(),
                new UserFiles(directory),
                Caller.PROGRAM));
    cancelled = true;
    while (search.nextMove()) {
      Thread.onSpinWait();
    }
    return search.best();
  }

  /** Parts the lines of progress, which begin by erasing the one before, from the messages. */
  private final class ProgressSpy extends StringWriter {
    @Override
    public void write(String text) {
      if (text.startsWith("\r")) {
        progress.add(text.replaceAll("\r|\033\\[[?0-9]*[a-zA-Z]", "").strip());
      } else {
        err.write(text);
      }
    }
  }
}
