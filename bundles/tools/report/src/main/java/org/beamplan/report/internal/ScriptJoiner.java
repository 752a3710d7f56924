package org.beamplan.report.internal;

import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beamplan.engine.Wording;

/**
 * Joins JavaScript modules into one script, since a single file cannot import. It knows the forms
 * that the page uses: {@code import {a, b} from "./c.js";} and {@code export} before a function or
 * constant. Each module keeps its private names; exported names must differ among the modules.
 */
final class ScriptJoiner {
  private static final Pattern IMPORT =
      Pattern.compile("^import \\{[^}]*} from \"([^\"]+)\";\n", Pattern.MULTILINE);
  private static final Pattern EXPORT =
      Pattern.compile("^export ((?:function|const) (\\w+))", Pattern.MULTILINE);

  private final Set<URI> joined = new HashSet<>();
  private final StringBuilder script = new StringBuilder("\"use strict\";\n");

  private ScriptJoiner() {}

  /** The module with this resource name, after all that it imports. */
  static String join(String entry) {
    ScriptJoiner joiner = new ScriptJoiner();
    joiner.add(URI.create(entry));
    return "(() => {\n" + joiner.script + "})();\n";
  }

  private void add(URI module) {
    if (!joined.add(module)) {
      return;
    }
    String source = Resource.text(module.getPath());
    IMPORT.matcher(source).results().forEach(found -> add(module.resolve(found.group(1))));
    String names =
        EXPORT
            .matcher(source)
            .results()
            .map(found -> found.group(2))
            .collect(Collectors.joining(", "));
    String body = EXPORT.matcher(IMPORT.matcher(source).replaceAll("")).replaceAll("$1");
    script.append(
        Wording.format(
            "// %s\nconst { %s } = (() => {\n%sreturn { %s };\n})();\n",
            module, names, body, names));
  }
}
