package org.beamplan.scaffold.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Wording;
import org.beamplan.files.OutputFolder;
import org.beamplan.files.Outputs;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** The {@code scaffold} command. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "scaffold")
@CommandLine.Command(
    description =
        "Writes the project of a plug-in, or of a program that uses the library. It holds one working class and a README, and builds with 'mvn package'.")
public final class ScaffoldCommand implements BuiltInCommand {

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description =
          "optimizer, objective, antenna, amplifier, modcod, payload, propagation, weather, traffic, designer, assigner, kpi, command or application")
  String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "ID",
      description = "The name that users will type: letters, digits, '-' and '_'")
  String id = "";

  @Parameters(
      index = "2",
      paramLabel = "DIR",
      description = "The project's folder. No file in it is overwritten.")
  Path directory = Path.of("");

  @Override
  public int run(Invocation invocation) throws IOException {
    ProjectTemplate project = ProjectTemplate.of(kind, id);
    Path folder = invocation.directory().resolve(directory);

    Map<String, byte[]> files = project.files(invocation.home());
    Sdk sdk = new Sdk(invocation.home().resolve("sdk"));
    files.putAll(sdk.files(project.libraries()));
    Map<String, Outputs.Bytes> contents = new LinkedHashMap<>();
    files.forEach((name, bytes) -> contents.put(name, out -> out.write(bytes)));
    try (OutputFolder fresh =
        new OutputFolder(folder, Outputs.protecting(List.of()), files.keySet())
            .without(files.keySet(), ", so nothing was written")) {
      fresh.outputs().replace(folder, contents);
    }
    PluginKind plugin = project.kind();
    if (plugin != null && invocation.catalog().ids(plugin).contains(id)) {
      invocation
          .channels()
          .warn(
              Wording.format(
                  "%s '%s' is installed already; a second jar with that id will not load beside it",
                  kind, id));
    }
    invocation.print(
        new Written(kind, id, folder.toString(), project.jar(), List.copyOf(files.keySet())),
        () ->
            Wording.format(
                "Wrote %s '%s' to %s. Its code is in%n  %s%nIn that project's folder, build it and try it:%n  mvn package%n  %s%n",
                kind, id, directory, directory.resolve(project.source()), project.trial()));
    return 0;
  }

  /** The command's JSON; {@code jar} and {@code files} are relative to {@code directory}. */
  record Written(String kind, String id, String directory, String jar, List<String> files) {}
}
