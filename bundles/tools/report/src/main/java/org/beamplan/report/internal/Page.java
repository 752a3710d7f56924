package org.beamplan.report.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** Writes the file piece by piece, so that a small heap need not hold copies of the scripts. */
  public void writeTo(Writer out) throws IOException {
    List<String> scripts = new ArrayList<>();
    scripts.add(Resource.text("vendor/echarts.min.js"));
    libraries.forEach(library -> scripts.add(Resource.text("vendor/" + library)));
    scripts.add(ScriptJoiner.join("page/" + module));
    // Only the template is searched, so inserted text is never taken for a placeholder.
    String template = Resource.text("page/page.html");
    Matcher placeholder = PLACEHOLDER.matcher(template);
    int written = 0;
    while (placeholder.find()) {
      out.write(template, written, placeholder.start() - written);
      for (String piece : pieces(placeholder.group(1), scripts)) {
        out.write(piece);
      }
      written = placeholder.end();
    }
    out.write(template.substring(written));
  }

  /** The texts that together take the place of a placeholder. */
  private List<String> pieces(String placeholder, List<String> scripts) {
    return switch (placeholder) {
      case "policy" -> List.of(policy(scripts));
      case "title" -> List.of("<title>", escaped(title), "</title>");
      case "style" -> List.of("<style>\n", Resource.text("page/style.css"), "</style>");
      case "licences" ->
          LICENCES.stream()
              .map(name -> escaped(Resource.text("/META-INF/licenses/" + name)) + "\n")
              .toList();
      case "data" ->
          List.of("<script type=\"application/json\" id=\"data\">", embedded(data), "</script>");
      case "scripts" ->
          scripts.stream().flatMap(script -> Stream.of("<script>", script, "</script>\n")).toList();
      default -> throw new IllegalStateException("page.html has the placeholder " + placeholder);
    };
  }

  /** JSON for a script element. Each "<" is escaped, so that no text can end the element. */
  static String embedded(JsonElement json) {
    return Json.line(json).replace("<", "\\u003c");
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

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
