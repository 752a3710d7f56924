package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.FileFilter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.print.PrintOptions;

/** Headless Chromium from the PATH, at a laptop's size. Nothing is downloaded to run it. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final String CHART =
      "const chart = echarts.getInstanceByDom(document.querySelector(`#${arguments[0]} .chart`));";

  // Selenium warns of DevTools versions, which these tests do not use. A logger lives while held.
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;
  private final Path downloads;
  private String address = "";

  private Browser(ChromeDriver driver, Path downloads) {
    this.driver = driver;
    this.downloads = downloads;
  }

  /** Skips the calling test where Chromium is absent, except in CI, which must have it. */
  static void assumeInstalled() {
    boolean installed = onPath("chromedriver").isPresent() && chromium().isPresent();
    String cause = "the report's browser tests need chromium and chromedriver on the PATH";
    assertTrue(installed || !"true".equals(System.getenv("CI")), cause);
    if (!installed) {
      System.err.println("Skipped: " + cause);
    }
    assumeTrue(installed, cause);
  }

  static Browser start(Path downloads) {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions();
    options.setBinary(chromium().orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--window-size=1366,860");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(onPath("chromedriver").orElseThrow())
            .withTimeout(PATIENCE)
            .build();
    ChromeDriver driver = new ChromeDriver(service, options);
    driver.manage().timeouts().scriptTimeout(PATIENCE);
    return new Browser(driver, downloads);
  }

  private static Optional<File> chromium() {
    return onPath("chromium").or(() -> onPath("chromium-browser"));
  }

  private static Optional<File> onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }

  void open(Path report) {
    open(report.toUri().toString());
  }

  private void open(String url) {
    driver.get("about:blank");
    driver.manage().logs().get(LogType.BROWSER);
    driver.manage().logs().get(LogType.PERFORMANCE);
    driver.get(url);
    address = driver.getCurrentUrl().replaceFirst("#.*", "");
  }

  /** Checks that the page has logged nothing, and asked for nothing but itself. */
  void assertQuiet() {
    assertEquals(List.of(), driver.manage().logs().get(LogType.BROWSER).getAll());
    List<String> requests = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonObject event =
          JsonParser.parseString(entry.getMessage()).getAsJsonObject().getAsJsonObject("message");
      if (event.get("method").getAsString().equals("Network.requestWillBeSent")) {
        requests.add(
            event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString());
      }
    }
    requests.removeIf(url -> url.startsWith("data:") || url.startsWith("blob:"));
    assertEquals(List.of(address), requests);
  }

  /** The value that a script returns. */
  JsonElement ask(String script, Object... arguments) {
    String wrapped = "return JSON.stringify((() => {" + script + "})() ?? null);";
    return JsonParser.parseString((String) driver.executeScript(wrapped, arguments));
  }

  List<String> texts(String selector) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].map((node) => node.textContent);";
    return ask(script, selector).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  String text(String selector) {
    return texts(selector).get(0);
  }

  /** An expression of the option that a chart was last drawn with, which it calls {@code o}. */
  JsonElement option(String chart, String expression) {
    return ask(CHART + "const o = chart.getOption(); return " + expression, chart);
  }

  /** One coordinate of the first series with this id or name. */
  double[] plotted(String chart, String series, int dimension) {
    String script =
        CHART
            + "const [, key, at] = arguments;"
            + "return chart.getOption().series.find((each) => each.id === key || each.name === key)"
            + "  .data.map((item) => (Array.isArray(item) ? item[at] : item));";
    return ask(script, chart, series, dimension).getAsJsonArray().asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  void click(String selector) {
    centred(selector).click();
  }

  void choose(String list, String text) {
    int index = texts("[id='" + list + "'] option").indexOf(text);
    assertTrue(index >= 0, () -> list + " does not offer " + text);
    centred("[id='" + list + "']").findElements(By.tagName("option")).get(index).click();
  }

  String chosen(String list) {
    return text("[id='" + list + "'] option:checked");
  }

  /** The mouse at a chart's point, given in the units of its axes. */
  Actions mouseAt(String chart, double x, double y) {
    WebElement canvas = centred("#" + chart + " .chart");
    String script =
        CHART
            + "const [x, y] = chart.convertToPixel('grid', [arguments[1], arguments[2]]);"
            + "return [x - chart.getWidth() / 2, y - chart.getHeight() / 2].map(Math.round);";
    List<JsonElement> offset = ask(script, chart, x, y).getAsJsonArray().asList();
    return new Actions(driver, Duration.ZERO)
        .moveToElement(canvas, offset.get(0).getAsInt(), offset.get(1).getAsInt());
  }

  /** The title of the tooltip at a chart's point. */
  String tooltipAt(String chart, double x, double y) {
    mouseAt(chart, x, y).perform();
    String title = "#" + chart + " .tip strong";
    await("a tooltip in " + chart, () -> !texts(title).isEmpty());
    return text(title);
  }

  /** A file that the page saved. */
  record Saved(String name, String text) {}

  /** Clicks the button of a section, and gives the file that it saves. */
  Saved download(String section) throws IOException {
    click("#" + section + " .tools button");
    FileFilter whole = file -> file.getName().matches(".*\\.(csv|svg)") && file.length() > 0;
    await("the file of " + section, () -> downloads.toFile().listFiles(whole).length > 0);
    Path file = downloads.toFile().listFiles(whole)[0].toPath();
    Saved saved = new Saved(file.getFileName().toString(), Files.readString(file));
    Files.delete(file);
    return saved;
  }

  String save(String section) throws IOException {
    return download(section).text();
  }

  /** Waits for what the page has put off until after a click. */
  void settle() {
    driver.executeAsyncScript("setTimeout(arguments[0])");
  }

  /** Opens the page again at its present address, as a reload does. */
  void reload() {
    settle();
    assertQuiet();
    open(driver.getCurrentUrl());
  }

  /** Sets the window's width for the pages that are opened from now on. */
  void resize(int width) {
    driver.manage().window().setSize(new Dimension(width, 860));
  }

  /** Clicks an entry of a chart's legend. */
  void toggle(String chart, String entry) {
    ask(
        CHART + "chart.dispatchAction({type: 'legendToggleSelect', name: arguments[1]});",
        chart,
        entry);
    settle();
  }

  void print() {
    driver.print(new PrintOptions());
  }

  private WebElement centred(String selector) {
    WebElement element = driver.findElement(By.cssSelector(selector));
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    return element;
  }

  private void await(String what, BooleanSupplier done) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!done.getAsBoolean()) {
      assertTrue(Instant.now().isBefore(end), "waited in vain for " + what);
      driver.executeAsyncScript("setTimeout(arguments[0], 30)");
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
