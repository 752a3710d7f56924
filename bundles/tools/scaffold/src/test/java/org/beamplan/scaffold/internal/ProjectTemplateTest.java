package org.beamplan.scaffold.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.beamplan.api.InputException;
import org.beamplan.engine.PluginKind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectTemplateTest {
  @TempDir Path sdk;
  @TempDir Path folder;

  @BeforeEach
  void fillTheSdk() throws IOException {
    for (String name : List.of("api", "contract", "engine", "run")) {
      Files.writeString(sdk.resolve("org.beamplan." + name + "-1.0.0.jar"), name);
    }
  }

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
    for (PluginKind kind :
        Arrays.stream(PluginKind.values()).filter(PluginKind::isChosen).toList()) {
      for (String id : List.of("class", "2opt", "_", "a--b_", "List", "x".repeat(64))) {
        Map<String, byte[]> files = ProjectTemplate.of(kind.word(), id).files(sdk);
        Path project = folder.resolve(kind + " " + id);
        NewFiles.write(project, files);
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
        assertThrows(InputException.class, () -> ProjectTemplate.of("optimizer", id))
            .getMessage()
            .startsWith("ID: "));
  }

  @Test
  void suggestsTheKind() {
    String message =
        assertThrows(InputException.class, () -> ProjectTemplate.of("optimiser", "x")).getMessage();
    assertTrue(message.contains("did you mean 'optimizer'?"), message);
  }

  @Test
  void namesAMissingJar() throws IOException {
    Files.delete(sdk.resolve("org.beamplan.contract-1.0.0.jar"));
    String message =
        assertThrows(IOException.class, () -> ProjectTemplate.of("payload", "x").files(sdk))
            .getMessage();
    assertTrue(message.contains("lacks the jar of org.beamplan.contract"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "lib", "src"})
  void leavesTheFolderAsItWasIfAFileIsInTheWay(String name) throws IOException {
    Files.writeString(folder.resolve(name), "mine");
    Map<String, byte[]> files = ProjectTemplate.of("optimizer", "x").files(sdk);
    assertTrue(
        assertThrows(InputException.class, () -> NewFiles.write(folder, files))
            .getMessage()
            .contains(name));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(folder.resolve(name)), left.toList());
    }
    assertEquals("mine", Files.readString(folder.resolve(name)));
  }

  @Test
  void writesBesideOtherFiles() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    NewFiles.write(folder, ProjectTemplate.of("optimizer", "hill-climb").files(sdk));
    assertEquals("mine", Files.readString(folder.resolve("notes.txt")));
    assertEquals("api", Files.readString(folder.resolve("lib/org.beamplan.api.jar")));
    assertTrue(
        Files.exists(
            folder.resolve("src/main/java/plugin/optimizer/internal/HillClimbOptimizer.java")));
  }
}
