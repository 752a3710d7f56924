package org.beamplan.scaffold.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.PluginCheck;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.UnknownNames;
import org.jspecify.annotations.Nullable;

/**
 * The names and text files of a new project.
 *
 * @param kind null for an application, which is a program and not a plug-in
 */
record ProjectTemplate(@Nullable PluginKind kind, String id) {
  private static final String APPLICATION = "application";

  /** What users can give as the kind. */
  static final List<String> WORDS =
      Stream.concat(
              Arrays.stream(PluginKind.values()).map(PluginKind::word), Stream.of(APPLICATION))
          .toList();

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  /** Checks what the user typed. */
  static ProjectTemplate of(String word, String id) {
    if (!WORDS.contains(word)) {
      throw new InputException("KIND", UnknownNames.unknown("kind", word, WORDS));
    }
    if (!PluginCheck.isId(id)) {
      throw new InputException(
          "ID",
          "'"
              + id
              + "' cannot be an id; use 1 to 64 of A-Z, a-z, 0-9, '_' and, after the first, '-'");
    }
    PluginKind kind = PluginKind.named(word).orElse(null);
    if (kind != null && isReserved(kind, id)) {
      throw new InputException(
          "ID", "Beamplan itself uses the name '" + id + "', so no " + word + " can have it");
    }
    return new ProjectTemplate(kind, id);
  }

  private static boolean isReserved(PluginKind kind, String id) {
    return kind.reservedIds().contains(id)
        || (kind == PluginKind.KPI
            && Arrays.stream(StandardKpi.values()).anyMatch(kpi -> kpi.id().equals(id)));
  }

  /** The project's main source file, within the project. */
  String source() {
    return "src/main/java/" + folder() + "/" + className() + ".java";
  }

  /** The jar that the build leaves, within the project. */
  String jar() {
    return "target/" + artifact() + ".jar";
  }

  /** A command line that tries the built project, from the project's folder. */
  String trial() {
    return kind == null
        ? "java --add-modules=jdk.incubator.vector -jar " + jar()
        : "beamplan " + wordsThatUse(kind) + " --plugins target";
  }

  private String wordsThatUse(PluginKind plugin) {
    return switch (plugin) {
      case OPTIMIZER -> "compare europe200 --slot 19:00 --payload full --optimizer paper-sa," + id;
      case OBJECTIVE -> "compare europe200 --slot 19:00 --payload full --objective sgm," + id;
      case PAYLOAD -> "compare europe200 --slot 19:00 --payload full," + id;
      case TRAFFIC ->
          "init region --latitude 40,55 --longitude 0,20 --satellite 13 --beams 20 --traffic " + id;
      case ANTENNA, AMPLIFIER, MODCOD, PROPAGATION ->
          "evaluate europe200 --set " + plugin.word() + ".type=" + id;
      case WEATHER -> "simulate europe200 --payload conventional --set weather.type=" + id;
      case DESIGNER -> "design europe200 --moves 100000 --out rewired --designer " + id;
      case ASSIGNER ->
          "design europe200 --change terminals --payload conventional --moves 100000 --out moved --set assigner.type="
              + id;
      case KPI -> "evaluate europe200";
      case COMMAND -> id + " europe200";
    };
  }

  /** The jars of the {@link Sdk} that the project is built and tested against. */
  List<String> libraries() {
    if (kind == null) {
      return List.of(Sdk.API, Sdk.RUN);
    }
    return List.of(Sdk.API, Sdk.RUN, Sdk.CONTRACT, Sdk.ENGINE);
  }

  /**
   * Every file except the libraries, by its path within the project.
   *
   * @param home the installation that an application, or a command's tests, will start
   */
  Map<String, byte[]> files(Path home) throws IOException {
    Map<String, String> templates = new LinkedHashMap<>();
    templates.put("pom.xml", kind == null ? "application-pom.xml" : "pom.xml");
    templates.put("README.md", kind == null ? "application-README.md" : "README.md");
    templates.put(".gitignore", "gitignore");
    templates.put(source(), word() + ".java");
    if (kind != null) {
      templates.put(
          "src/test/java/" + folder() + "/" + className() + "Test.java",
          kind == PluginKind.COMMAND ? "command-test.java" : "test.java");
    }
    Map<String, String> values = values(home.toAbsolutePath());
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Map.Entry<String, String> template : templates.entrySet()) {
      files.put(
          template.getKey(), fill(template.getValue(), values).getBytes(StandardCharsets.UTF_8));
    }
    return files;
  }

  /** What the placeholders of the templates stand for. */
  private Map<String, String> values(Path home) throws IOException {
    Map<String, String> values = new HashMap<>();
    values.put("id", id);
    values.put("kind", word());
    values.put("class", className());
    values.put("folder", folder());
    values.put("package", folder().replace('/', '.'));
    values.put("artifact", artifact());
    values.put("trial", trial());
    values.put("contract", (kind == PluginKind.MODCOD ? "ModCod" : typeName()) + "Contract");
    values.put("home", escapeXml(home.toString()));
    values.put("homeUrl", escapeXml(home.toUri().toASCIIString().replaceAll("/$", "")));
    StringBuilder dependencies = new StringBuilder();
    for (String library : libraries()) {
      dependencies.append(fill("dependency.xml", Map.of("library", library)));
    }
    values.put("libraries", dependencies.toString().stripTrailing());
    for (String part : List.of("properties", "surefire")) {
      values.put(part, kind == PluginKind.COMMAND ? fill("command-" + part + ".xml", values) : "");
    }
    return values;
  }

  private String word() {
    return kind == null ? APPLICATION : kind.word();
  }

  private String typeName() {
    return kind == null ? "Application" : kind.service().getSimpleName();
  }

  /** The id in camel case, then the kind, so that it is neither a keyword nor a name of the API. */
  private String className() {
    String stem =
        Arrays.stream(id.split("[-_]"))
            .filter(part -> !part.isEmpty())
            .map(part -> Character.toUpperCase(part.charAt(0)) + part.substring(1))
            .collect(Collectors.joining());
    return (stem.matches("[A-Z].*") ? "" : "My") + stem + typeName();
  }

  private String artifact() {
    return word() + "-" + id;
  }

  /** A bundle's packages are private to it, so all projects of a kind can use the same package. */
  private String folder() {
    return kind == null ? APPLICATION : "plugin/" + word() + "/internal";
  }

  private static String escapeXml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String fill(String template, Map<String, String> values) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(ProjectTemplate.class.getResourceAsStream(template + ".txt"))) {
      return PLACEHOLDER
          .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .replaceAll(match -> Matcher.quoteReplacement(values.get(match.group(1))));
    }
  }
}
