package org.beamplan.report.internal;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beamplan.engine.Sha256;
import org.beamplan.files.Json;

/**
 * One self-contained HTML file. Its security policy admits its own scripts and nothing else, so it
 * can reach no network.
 *
 * @param module the JavaScript module that draws the data
 * @param libraries what it needs besides ECharts
 */
public record Page(String title, String module, List<String> libraries, JsonObject data) {
  private static final Pattern PLACEHOLDER = Pattern.compile("<!-- (\\w+) -->");
  private static final List<String> LICENCES =
      List.of(
          "echarts/NOTICE", "echarts/LICENSE", "echarts/LICENSE-d3", "echarts-4/LICENSE-zrender");

  /** The file's text. */
  public String html() {
    List<String> scripts = new ArrayList<>();
    scripts.add(Resource.text("vendor/echarts.min.js"));
    libraries.forEach(library -> scripts.add(Resource.text("vendor/" + library)));
    scripts.add(ScriptJoiner.join("page/" + module));
    Map<String, String> parts =
        Map.of(
            "policy", policy(scripts),
            "title", "<title>" + escaped(title) + "</title>",
            "style", "<style>\n" + Resource.text("page/style.css") + "</style>",
            "licences",
                escaped(joined(LICENCES, name -> Resource.text("/META-INF/licenses/" + name))),
            "data", dataScript(),
            "scripts", joined(scripts, script -> "<script>" + script + "</script>"));
    // All are replaced in one pass, so that inserted text is never taken for a placeholder.
    return PLACEHOLDER
        .matcher(Resource.text("page/page.html"))
        .replaceAll(
            found -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(found.group(1)))));
  }

  /** Each "<" is escaped, so that no text can end the element or open a comment in it. */
  private String dataScript() {
    String json = Json.line(data).replace("<", "\\u003c");
    return "<script type=\"application/json\" id=\"data\">" + json + "</script>";
  }

  private static String policy(List<String> scripts) {
    String hashes =
        scripts.stream()
            .map(script -> "'sha256-" + sha256(script) + "'")
            .collect(Collectors.joining(" "));
    return "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:;"
        + " style-src 'unsafe-inline'; script-src "
        + hashes
        + "\">";
  }

  private static String sha256(String text) {
    return Base64.getEncoder()
        .encodeToString(Sha256.digest().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static String joined(List<String> items, UnaryOperator<String> text) {
    return items.stream().map(text).collect(Collectors.joining("\n"));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
