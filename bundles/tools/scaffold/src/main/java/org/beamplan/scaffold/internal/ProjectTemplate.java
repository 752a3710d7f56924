package org.beamplan.scaffold.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beamplan.api.InputException;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.UnknownNames;

/** The names and files of a new plug-in project. */
record ProjectTemplate(PluginKind kind, String id) {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_-]{0,63}");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");
  private static final List<String> SDK =
      List.of(
          "org.beamplan.api", "org.beamplan.contract", "org.beamplan.engine", "org.beamplan.run");

  /** Checks what the user typed. */
  static ProjectTemplate of(String word, String id) {
    List<String> words =
        Arrays.stream(PluginKind.values())
            .filter(PluginKind::isChosen)
            .map(PluginKind::word)
            .toList();
    PluginKind kind =
        PluginKind.named(word)
            .filter(PluginKind::isChosen)
            .orElseThrow(
                () -> new InputException("KIND", UnknownNames.unknown("kind", word, words)));
    if (!ID.matcher(id).matches()) {
      throw new InputException(
          "ID",
          "'"
              + id
              + "' cannot be an id; use 1 to 64 of A-Z, a-z, 0-9, '_' and, after the first, '-'");
    }
    return new ProjectTemplate(kind, id);
  }

  /** The id in camel case. The kind at its end keeps it apart from keywords and the API's names. */
  String className() {
    String stem =
        Arrays.stream(id.split("[-_]"))
            .filter(part -> !part.isEmpty())
            .map(part -> Character.toUpperCase(part.charAt(0)) + part.substring(1))
            .collect(Collectors.joining());
    return (stem.matches("[A-Z].*") ? "" : "My") + stem + kind.service().getSimpleName();
  }

  /** The plug-in's source file, within the project. */
  String source() {
    return "src/main/java/" + folder() + "/" + className() + ".java";
  }

  /** The bundle that the build leaves, within the project. */
  String jar() {
    return "target/" + artifact() + ".jar";
  }

  /** A command that uses the plug-in. */
  String use() {
    return switch (kind) {
      case OPTIMIZER -> "compare europe200 --slot 19:00 --payload full --optimizer paper-sa," + id;
      case OBJECTIVE -> "compare europe200 --slot 19:00 --payload full --objective sgm," + id;
      case PAYLOAD -> "compare europe200 --slot 19:00 --payload full," + id;
      case TRAFFIC ->
          "init region --latitude 40,55 --longitude 0,20 --satellite 13 --beams 20 --traffic " + id;
      case ANTENNA, AMPLIFIER, MODCOD, PROPAGATION ->
          "evaluate europe200 --set " + kind.word() + ".type=" + id;
      case KPI -> "evaluate europe200";
      case COMMAND -> id + " europe200";
    };
  }

  /**
   * Every file, by its path within the project.
   *
   * @param sdk the folder with the jars that a plug-in is built and tested against
   */
  Map<String, byte[]> files(Path sdk) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("pom.xml", fill("pom.xml"));
    files.put("README.md", fill("README.md"));
    files.put(".gitignore", fill("gitignore"));
    files.put(source(), fill(kind.word() + ".java"));
    files.put("src/test/java/" + folder() + "/" + className() + "Test.java", fill("test.java"));
    for (String name : SDK) {
      files.put("lib/" + name + ".jar", Files.readAllBytes(find(sdk, name)));
    }
    return files;
  }

  /** The jar's name may carry a version. */
  private static Path find(Path sdk, String name) throws IOException {
    if (Files.isDirectory(sdk)) {
      try (DirectoryStream<Path> jars = Files.newDirectoryStream(sdk, name + "{,-*}.jar")) {
        Iterator<Path> found = jars.iterator();
        if (found.hasNext()) {
          return found.next();
        }
      }
    }
    throw new IOException("the installation is incomplete: " + sdk + " lacks the jar of " + name);
  }

  private String artifact() {
    return kind.word() + "-" + id;
  }

  // A bundle's own packages are private to it, so all projects of a kind can share the name.
  private String folder() {
    return "plugin/" + kind.word() + "/internal";
  }

  private byte[] fill(String template) throws IOException {
    Map<String, String> values =
        Map.of(
            "id",
            id,
            "kind",
            kind.word(),
            "class",
            className(),
            "folder",
            folder(),
            "package",
            folder().replace('/', '.'),
            "artifact",
            artifact(),
            "use",
            use(),
            "contract",
            kind == PluginKind.MODCOD
                ? "ModCodContract"
                : kind.service().getSimpleName() + "Contract");
    try (InputStream in =
        Objects.requireNonNull(ProjectTemplate.class.getResourceAsStream(template + ".txt"))) {
      return PLACEHOLDER
          .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .replaceAll(match -> Matcher.quoteReplacement(values.get(match.group(1))))
          .getBytes(StandardCharsets.UTF_8);
    }
  }
}
