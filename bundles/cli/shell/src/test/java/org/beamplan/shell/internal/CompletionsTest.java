package org.beamplan.shell.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.beamplan.shell.session.Dispatcher.Completion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

class CompletionsTest {
  @TempDir Path home;
  private BuiltInCommand command = new SampleCommand();

  abstract static class Idle implements BuiltInCommand {

    @Override
    public int run(Invocation invocation) {
      return 0;
    }
  }

  @CommandLine.Command(description = "Picks a plug-in.")
  static final class Picking extends Idle {
    @Parameters(index = "0", arity = "0..1", paramLabel = "KIND")
    String kind;

    @Parameters(index = "1", arity = "0..1", paramLabel = "ID")
    String id;

    @CommandLine.Option(names = "--set", paramLabel = "KEY=VALUE")
    String set;

    @CommandLine.Option(names = "--keep", paramLabel = "KIND.ID.OPTION=VALUE")
    String keep;

    @CommandLine.Option(names = "--unset", paramLabel = "KIND.ID.OPTION")
    String unset;
  }

  @CommandLine.Command(description = "Names a new plug-in.")
  static final class Naming extends Idle {
    @Parameters(index = "0", paramLabel = "KIND")
    String kind;

    @Parameters(index = "1", paramLabel = "ID")
    String id;
  }

  private Completion after(String line) throws IOException {
    Files.createDirectories(home.resolve("scenarios/tiny"));
    Files.writeString(home.resolve("scenarios/tiny/scenario.json"), "{}");
    PluginCatalog catalog = new PluginCatalog(List.of(objective("unmet"), objective("sgm")));
    return new Completions(
            Map.of("sample", () -> new CommandSyntax("sample", command)), home, () -> catalog)
        .of(List.of(line.split(" ", -1)));
  }

  private static InstalledPlugin objective(String id) {
    return new InstalledPlugin(
        PluginKind.OBJECTIVE, id, "", null, List.of(), null, List.of(), () -> true);
  }

  @Test
  void offersCommandsAndOptions() throws IOException {
    assertEquals(List.of("sample"), after("sa").words());
    assertEquals(List.of("sample"), after("help ").words());
    assertEquals(
        Set.of("--moves", "--objective", "--out", "--json", "--plugins", "--help"),
        Set.copyOf(after("sample --").words()));
  }

  @Test
  void offersScenariosWhereverTheParameterComes() throws IOException {
    assertEquals(new Completion(List.of("tiny"), true), after("sample "));
    assertEquals(new Completion(List.of("tiny"), true), after("sample --json --moves 5 t"));
    assertTrue(after("sample tiny ").words().contains("--moves"));
  }

  @Test
  void offersIdsAloneInListsAndAfterAnEqualsSign() throws IOException {
    assertEquals(List.of("sgm", "unmet"), after("sample tiny --objective ").words());
    assertTrue(after("sample tiny --objective sgm,u").words().contains("sgm,unmet"));
    assertTrue(after("sample tiny --objective=u").words().contains("--objective=unmet"));
  }

  @Test
  void offersAKindsIdsUnlessANewOneIsWanted() throws IOException {
    command = new Picking();
    assertEquals(List.of("sgm", "unmet"), after("sample objective --json ").words());
    assertEquals(List.of(), after("sample nonsense ").words());
    command = new Naming();
    assertEquals(List.of(), after("sample objective ").words());
  }

  @Test
  void offersKeysOnlyInTheFormThatIsTaken() throws IOException {
    command = new Picking();
    assertEquals(
        List.of("objective.betaMbps=", "objective.sgm.betaMbps=", "objective.unmet.betaMbps="),
        betas("--set"));
    assertEquals(List.of("objective.sgm.betaMbps=", "objective.unmet.betaMbps="), betas("--keep"));
    assertEquals(List.of("objective.sgm.betaMbps", "objective.unmet.betaMbps"), betas("--unset"));
    assertTrue(after("sample --set objective.type=").words().contains("objective.type=unmet"));
  }

  private List<String> betas(String option) throws IOException {
    return after("sample " + option + " ").words().stream()
        .filter(word -> word.contains("betaMbps"))
        .toList();
  }

  @Test
  void offersFilesOnlyWhereOneIsWanted() throws IOException {
    assertEquals(new Completion(List.of(), true), after("sample tiny --out "));
    assertEquals(new Completion(List.of(), false), after("sample tiny --moves "));
  }
}
