package org.beamplan.generator.internal;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginKind;
import org.beamplan.files.Json;
import org.beamplan.files.Outputs;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code init}: writes a new scenario. */
@Component
public final class InitCommand implements BuiltInCommand {
  @Override
  public String name() {
    return "init";
  }

  @Override
  public Action newAction() {
    return new Init();
  }

  /** What was written; the components' names are the keys of {@code --json}. */
  record Summary(
      String scenario,
      Path file,
      int beams,
      int twtas,
      int terminals,
      int chunks,
      int colours,
      int slots,
      double beamSpacingDeg,
      String busiestSlot,
      double requestedMbps,
      double conventionalMbps,
      List<String> warnings) {}

  @CommandLine.Command(
      description = "Writes a new scenario for a region, or from your beams or terminals.")
  static final class Init implements Action {
    @Parameters(
        index = "0",
        paramLabel = "DIR",
        description = "The folder for scenario.json and its three lists. None of them may exist.")
    Path directory = Path.of("");

    @Mixin InitOptions blueprint = new InitOptions();

    @Override
    public int run(Invocation invocation) {
      ScenarioGeneration generation =
          new ScenarioGeneration(blueprint, invocation.catalog(), invocation.directory());
      Path folder = invocation.directory().resolve(directory).toAbsolutePath();
      checkFree(folder);
      Path name = folder.normalize().getFileName();
      ScenarioGeneration.Outcome outcome =
          generation.generate(name == null ? "scenario" : name.toString(), invocation::progress);
      invocation.progress("");
      if (invocation.cancelled()) {
        invocation.err().println("error: cancelled; nothing was written");
        return 1;
      }
      checkFree(folder);
      Scenario scenario = outcome.input().scenario();
      Map<PluginKind, Map<String, Object>> sections = generation.equipment().sections(folder);
      Path file =
          ScenarioFiles.write(
              folder,
              scenario,
              outcome.ofTerminals(),
              sections,
              Outputs.protecting(outcome.input().inputs()));
      Slot busiest = scenario.busiestSlot();
      Summary summary =
          new Summary(
              scenario.name(),
              file.normalize(),
              scenario.beams().size(),
              scenario.twtas().size(),
              scenario.terminals().size(),
              scenario.band().chunks(),
              scenario.colours(),
              scenario.slots().size(),
              outcome.spacingDeg(),
              busiest.name(),
              busiest.totalMbps(),
              outcome.conventionalMbps(),
              outcome.warnings());
      outcome.warnings().forEach(warning -> invocation.err().println("warning: " + warning));
      invocation
          .out()
          .print(
              invocation.json()
                  ? Json.document(summary)
                  : text(summary, scenario.link(), sections));
      return 0;
    }

    private void checkFree(Path folder) {
      Outputs.protecting(List.of()).check(folder, ScenarioFiles.NAMES);
      Path real = Files.exists(folder) ? folder : folder.normalize();
      List<String> taken =
          ScenarioFiles.NAMES.stream()
              .filter(name -> Files.exists(real.resolve(name), LinkOption.NOFOLLOW_LINKS))
              .toList();
      if (!taken.isEmpty()) {
        throw new InputException(
            real.normalize().toString(),
            "already holds "
                + String.join(", ", taken)
                + ", and init overwrites nothing; choose another folder");
      }
    }

    private String text(Summary summary, Link link, Map<PluginKind, Map<String, Object>> sections) {
      return String.format(
          Locale.ROOT,
          "Wrote %s with its beams, terminals and demand%n%n"
              + "Beams       %d, %.2f degrees apart%nTWTAs       %d%nColours     %d%nChunks      %d%n"
              + "Terminals   %d, G/T %.1f dB/K%nAntenna     %s%nAmplifier   %s%n"
              + "Time slots  %d; the busiest, %s, asks for %.3f Gbit/s, %.0f%% of the conventional capacity%n",
          directory.resolve("scenario.json"),
          summary.beams(),
          summary.beamSpacingDeg(),
          summary.twtas(),
          summary.colours(),
          summary.chunks(),
          summary.terminals(),
          link.terminalGOverTDbK(),
          words(sections.get(PluginKind.ANTENNA)),
          words(sections.get(PluginKind.AMPLIFIER)),
          summary.slots(),
          summary.busiestSlot(),
          summary.requestedMbps() / 1000,
          100 * summary.requestedMbps() / summary.conventionalMbps());
    }

    private static String words(@Nullable Map<String, Object> section) {
      return Objects.requireNonNull(section).entrySet().stream()
          .map(
              entry ->
                  (entry.getKey().equals(OptionSetting.TYPE) ? "" : entry.getKey() + " ")
                      + entry.getValue())
          .collect(Collectors.joining(", "));
    }
  }
}
