package org.beamplan.scaffold.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamplan.engine.PluginKind;
import org.beamplan.files.Json;
import org.beamplan.loader.ReservedIds;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** The {@code scaffold} command. */
@Component
public final class ScaffoldCommand implements BuiltInCommand {
  private final BundleContext context;

  /** Called by Declarative Services. */
  @Activate
  public ScaffoldCommand(BundleContext context) {
    this.context = context;
  }

  @Override
  public String name() {
    return "scaffold";
  }

  @Override
  public Action newAction() {
    return new Call(this::reservedIds);
  }

  /** Looks the service up at each call, because it needs this command before it can start. */
  private Set<String> reservedIds(PluginKind kind) {
    ServiceReference<ReservedIds> reference = context.getServiceReference(ReservedIds.class);
    ReservedIds service = reference == null ? null : context.getService(reference);
    if (service == null) {
      return Set.of();
    }
    try {
      return service.of(kind);
    } finally {
      context.ungetService(reference);
    }
  }

  @CommandLine.Command(
      description =
          "Writes the project of a plug-in, or of a program that uses the library. It holds one working class and a README, and builds with 'mvn package'.")
  static final class Call implements Action {
    private final ReservedIds reserved;

    @Parameters(
        index = "0",
        paramLabel = "KIND",
        description =
            "optimizer, objective, antenna, amplifier, modcod, payload, propagation, traffic, designer, kpi, command or application")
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

    Call(ReservedIds reserved) {
      this.reserved = reserved;
    }

    @Override
    public int run(Invocation invocation) throws IOException {
      ProjectTemplate project = ProjectTemplate.of(kind, id, reserved);
      Path folder = invocation.directory().resolve(directory);
      List<String> warnings = new ArrayList<>();
      Map<String, byte[]> files = project.files(invocation.home());
      Sdk sdk = new Sdk(invocation.home().resolve("sdk"));
      files.putAll(sdk.files(project.libraries(), warnings::add));
      NewFiles.write(folder, files);
      PluginKind plugin = project.kind();
      if (plugin != null && invocation.catalog().ids(plugin).contains(id)) {
        warnings.add(
            kind
                + " '"
                + id
                + "' is installed already; a second jar with that id will not load beside it");
      }
      warnings.forEach(warning -> invocation.err().println("warning: " + warning));
      PrintWriter out = invocation.out();
      if (invocation.json()) {
        out.print(
            Json.document(
                new Written(
                    kind, id, folder.toString(), project.jar(), List.copyOf(files.keySet()))));
      } else {
        out.println("Wrote " + kind + " '" + id + "' to " + directory + ". Its code is in");
        out.println("  " + directory.resolve(project.source()));
        out.println("In that project's folder, build it and try it:");
        out.println("  mvn package");
        out.println("  " + project.trial());
      }
      return 0;
    }
  }

  /** The command's JSON; {@code jar} and {@code files} are relative to {@code directory}. */
  record Written(String kind, String id, String directory, String jar, List<String> files) {}
}
