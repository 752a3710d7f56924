package org.beamplan.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.beamplan.launcher.FelixRuntime;
import org.beamplan.launcher.Installation;
import org.beamplan.study.cluster.Cluster;

/** The program for spark-submit. Its arguments are those of {@code beamplan study}. */
public final class Main {

  private Main() {}

  /** Exits with the command's status. */
  public static void main(String[] arguments) throws URISyntaxException {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    // What plug-ins print must not get into the command's JSON.
    System.setOut(System.err);
    int status = run(arguments, out, err);
    out.flush();
    System.exit(status);
  }

  private static int run(String[] arguments, PrintWriter out, PrintWriter err)
      throws URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String given = System.getenv().getOrDefault("BEAMPLAN_HOME", "");
    // Without one, the jar is taken to lie where a checkout builds it.
    Path root = (given.isEmpty() ? jar.resolveSibling("../../..") : Path.of(given)).normalize();
    Path built = root.resolve("runtime/distribution/target/home");
    Path home = Files.isDirectory(built) ? built : root;
    if (!Files.isDirectory(home.resolve("scenarios"))) {
      err.println(
          "error: "
              + root
              + " is no Beamplan installation or built checkout; set BEAMPLAN_HOME to one");
      return 2;
    }
    try (FelixRuntime runtime =
        FelixRuntime.start(home, Installation.watchedFolders(root), RunTask.SHARED)) {
      runtime.context().registerService(Cluster.class, new SparkCluster(), null);
      return runtime.run(
          out, err, Stream.concat(Stream.of("study"), Stream.of(arguments)).toArray(String[]::new));
    } catch (IOException e) {
      err.println("error: Beamplan cannot start: " + e.getMessage());
      return 1;
    }
  }
}
