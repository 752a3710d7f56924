package org.beamplan.frameworktests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.launcher.FelixRuntime;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The installation, running in this JVM with one watched folder. */
final class Felix implements AutoCloseable {
  static final Path HOME =
      Path.of(System.getProperty("beamplan.root"), "runtime/distribution/target/home");

  /** How long the loader waits for a plug-in's code. */
  static final String TIME_LIMIT = "beamplan.activationSeconds";

  private final Path scratch;
  private final Path folder;
  private final FelixRuntime runtime;

  record Outcome(int status, String out, String err) {
    JsonObject json() {
      return JsonParser.parseString(out).getAsJsonObject();
    }

    @Override
    public String toString() {
      return "status " + status + ": " + err + out.substring(0, Math.min(out.length(), 300));
    }
  }

  Felix(Path scratch) throws IOException {
    System.setProperty(TIME_LIMIT, "600"); // So that a slow machine fails no sound plug-in.
    this.scratch = scratch.toRealPath();
    this.folder = Files.createDirectories(this.scratch.resolve("watched plug-ins"));
    this.runtime = FelixRuntime.start(HOME, List.of(folder));
  }

  /** The installation's jar whose name starts so. */
  static Path installed(String name) throws IOException {
    try (Stream<Path> files = Files.walk(HOME.resolve("bundles"))) {
      return files
          .filter(
              file -> file.getFileName().toString().matches(Pattern.quote(name) + "(-.*)?\\.jar"))
          .findFirst()
          .orElseThrow();
    }
  }

  static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "expected '" + part + "' in: " + text);
    }
  }

  Path scratch() {
    return scratch;
  }

  Path folder() {
    return folder;
  }

  BundleContext context() {
    return runtime.context();
  }

  Path drop(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  Path drop(String name, TestJar jar) throws Exception {
    return drop(name, jar.bytes());
  }

  void delete(String name) throws IOException {
    Files.delete(folder.resolve(name));
  }

  Outcome run(String... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = runtime.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Outcome(status, out.toString(), err.toString());
  }

  Outcome ok(String... words) {
    Outcome outcome = run(words);
    assertEquals(0, outcome.status(), outcome::toString);
    return outcome;
  }

  /** The message of a command that must be refused as bad input. */
  String refused(String... words) {
    Outcome outcome = run(words);
    assertEquals(2, outcome.status(), outcome::toString);
    return outcome.err();
  }

  List<String> ids(String kind) {
    return objects(ok("plugins", kind, "--json").json().get("plugins")).stream()
        .map(plugin -> plugin.get("id").getAsString())
        .toList();
  }

  List<JsonObject> files() {
    return objects(ok("plugins", "--json").json().get("files"));
  }

  JsonObject file(String name) {
    List<JsonObject> files = files();
    return files.stream()
        .filter(file -> file.get("name").getAsString().startsWith(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is not in " + files));
  }

  void assertState(String name, String state, String... inCause) {
    JsonObject file = file(name);
    assertEquals(state, file.get("state").getAsString(), file::toString);
    assertContains(file.get("cause").getAsString(), inCause);
  }

  Bundle bundle(String name) {
    return context().getBundle(file(name).get("bundleId").getAsLong());
  }

  /** A service whose interface only bundles can see. */
  Foreign service(String type) throws Exception {
    return new Foreign(context().getService(context().getAllServiceReferences(type, null)[0]));
  }

  /** What the shell would announce now. */
  List<?> news() throws Exception {
    return (List<?>) service("org.beamplan.engine.PluginSource").call("poll").value();
  }

  /** Holds a lease, as a running command does. */
  AutoCloseable lease() throws Exception {
    return (AutoCloseable) service("org.beamplan.engine.PluginSource").call("lease").value();
  }

  /** Runs one of Gogo's commands, which report a failure as their result. */
  void gogo(String command, Object... arguments) throws Exception {
    OutputStream out = new ByteArrayOutputStream();
    Foreign session =
        service("org.apache.felix.service.command.CommandProcessor")
            .call("createSession", InputStream.nullInputStream(), out, out);
    try {
      Foreign function = session.call("get", "felix:" + command);
      Object answer =
          function.call("execute", session.value(), new ArrayList<>(List.of(arguments))).value();
      assertEquals("", Objects.toString(answer, "").replaceFirst("Bundle ID: \\d+", "").strip());
    } finally {
      session.call("close");
    }
  }

  /** Runs Gogo's start, stop, update or uninstall. */
  void manage(String command, long bundleId) throws Exception {
    Object argument = command.equals("start") ? "" + bundleId : context().getBundle(bundleId);
    gogo(command, argument);
  }

  /** Starts Gogo and its commands, without a console. */
  void startGogo() throws Exception {
    for (String name : List.of("org.apache.felix.gogo.runtime", "org.apache.felix.gogo.command")) {
      context().installBundle("reference:" + installed(name).toUri()).start();
    }
  }

  @Override
  public void close() {
    runtime.close();
  }
}
