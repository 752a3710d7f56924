import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.beamplan.launcher.FelixRuntime;

/** Calls every public method of FelixRuntime. Arguments: HOME PLUGINS WORD... */
public final class EmbeddingProgram {
  public static void main(String[] arguments) throws IOException {
    Path home = Path.of(arguments[0]);
    try (FelixRuntime second = FelixRuntime.start(home, List.of(), Map.of("mine", "given"))) {
      second.service(ToolProvider.class, "(beamplan.entry=embedded)");
      if (!"given".equals(second.context().getProperty("mine"))) {
        throw new IllegalStateException("the framework lacks the given property");
      }
    }
    PrintWriter out = new PrintWriter(System.out);
    PrintWriter err = new PrintWriter(System.err);
    int status;
    try (FelixRuntime runtime = FelixRuntime.start(home, List.of(Path.of(arguments[1])))) {
      status = runtime.run(out, err, Arrays.copyOfRange(arguments, 2, arguments.length));
    }
    out.flush();
    err.flush();
    System.exit(status);
  }
}
