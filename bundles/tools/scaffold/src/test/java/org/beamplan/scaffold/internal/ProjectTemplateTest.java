package org.beamplan.scaffold.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import org.beamplan.api.InputException;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginSource;
import org.beamplan.shell.Invocation;
import org.beamplan.shell.session.Channels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectTemplateTest {
  @TempDir Path folder;
  @TempDir Path home;

  @Test
  void everyKindCompilesWithEveryAwkwardId() throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-Xlint:all,-classfile,-path",
                "-Werror",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    for (String kind : ProjectTemplate.WORDS) {
      for (String id : List.of("class", "2opt", "_", "a--b_", "List", "x".repeat(64))) {
        Map<String, byte[]> files = template(kind, id).files(folder);
        Path project = folder.resolve(kind + " " + id);
        write(project, files);
        files.keySet().stream()
            .filter(name -> name.endsWith(".java"))
            .forEach(name -> arguments.add(project.resolve(name).toString()));
      }
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertEquals(0, status, messages.toString(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a b", "a.b", "../up", "-x", "caf\u00e9", "a\"b", "a\n"})
  void refusesAnIllegalId(String id) {
    assertTrue(
        assertThrows(InputException.class, () -> template("optimizer", id))
            .getMessage()
            .startsWith("ID: "));
  }

  @Test
  void suggestsTheKind() {
    String message =
        assertThrows(InputException.class, () -> template("optimiser", "x")).getMessage();
    assertTrue(message.contains("did you mean 'optimizer'?"), message);
  }

  @ParameterizedTest
  @CsvSource({"kpi, sgm", "kpi, seed", "command, optimize"})
  void refusesANameThatBeamplanUses(String kind, String id) {
    String message = assertThrows(InputException.class, () -> template(kind, id)).getMessage();
    assertTrue(message.contains("uses the name '" + id + "'"), message);
  }

  @Test
  void keepsTheInstallationsPathIntactInThePom() throws Exception {
    home = folder.resolve("R&D 100%");
    assertEquals(home.toString(), property("command", home, "beamplan.installation"));
    assertEquals(home, Path.of(URI.create(property("application", home, "beamplan.url"))));
  }

  private static ProjectTemplate template(String kind, String id) {
    return ProjectTemplate.of(kind, id);
  }

  private static String property(String kind, Path home, String name) throws Exception {
    byte[] pom = template(kind, "x").files(home).get("pom.xml");
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(pom))
        .getElementsByTagName(name)
        .item(0)
        .getTextContent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "src"})
  void leavesTheFolderAsItWasIfAFileIsInTheWay(String name) throws IOException {
    Files.writeString(folder.resolve(name), "mine");

    assertTrue(assertThrows(InputException.class, () -> scaffold("x")).getMessage().contains(name));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(folder.resolve(name)), left.toList());
    }
    assertEquals("mine", Files.readString(folder.resolve(name)));
  }

  @Test
  void writesBesideOtherFiles() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    scaffold("hill-climb");
    assertEquals("mine", Files.readString(folder.resolve("notes.txt")));
    assertTrue(
        Files.exists(
            folder.resolve("src/main/java/plugin/optimizer/internal/HillClimbOptimizer.java")));
  }

  private static void write(Path project, Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.createDirectories(project.resolve(file.getKey()).getParent());
      Files.write(project.resolve(file.getKey()), file.getValue());
    }
  }

  /** Runs the command in an installation whose jars are empty. */
  private void scaffold(String id) throws IOException {
    Path doc = Files.createDirectories(home.resolve("sdk/doc"));
    for (String library : template("optimizer", id).libraries()) {
      for (Path jar :
          List.of(
              doc.resolveSibling(library + "-1.jar"), doc.resolve(library + "-1-javadoc.jar"))) {
        new ZipOutputStream(Files.newOutputStream(jar)).close();
      }
    }
    ScaffoldCommand command = new ScaffoldCommand();
    command.kind = "optimizer";
    command.id = id;
    Channels silent = new Channels(Writer.nullWriter(), Writer.nullWriter(), false);
    command.run(
        new Invocation(
            List.of(),
            false,
            folder,
            home,
            PluginSource.Lease.of(new PluginCatalog(List.of())),
            silent,
            () -> false,
            null));
  }
}
