package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.beamplan.api.Settings;
import org.beamplan.engine.PluginCheck;
import org.beamplan.engine.PluginKind;
import org.beamplan.run.Beamplan;
import org.beamplan.run.Command;
import org.beamplan.run.CommandCall;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for a {@link Command}. They run it with the words that {@link #arguments} gives.
 *
 * <pre>{@code
 * class UnmetCommandTest extends CommandContract {
 *   protected Command plugin() { return new UnmetCommand(); }
 *   protected List<String> arguments() { return List.of("tiny"); }
 * }
 * }</pre>
 *
 * @since 1.1
 */
@ConsumerType
public abstract class CommandContract extends PluginContract<Command> {
  /** For subclasses. */
  protected CommandContract() {}

  /** Words for the command's parameters with which it succeeds. By default there are none. */
  protected List<String> arguments() {
    return List.of();
  }

  /**
   * The library that the command gets. By default this is the installation in the folder that the
   * system property {@code beamplan.installation} names, without its dropped plug-ins. Its
   * launcher's jar must be on the class path. If the folder is missing, a test that needs the
   * library is skipped.
   */
  protected Beamplan beamplan() {
    return TestInstallation.library();
  }

  /**
   * Runs the command with the {@link #options}, checks for status 0, and returns what it printed.
   *
   * @param json whether the user asks for JSON
   */
  protected final String output(List<String> arguments, boolean json) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    CommandCall call =
        new Call(
            arguments,
            settings(),
            this::beamplan,
            new PrintWriter(out),
            new PrintWriter(err),
            json);
    try {
      assertEquals(0, plugin().run(call), () -> "the status, after the command printed " + err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  @Test
  final void declaresItsParametersSoundly() {
    Command command = plugin();
    PluginCheck.of(PluginKind.COMMAND, command);
    List<String> parameters = command.parameters();
    long required = parameters.stream().filter(name -> !name.startsWith("[")).count();
    boolean takesMore = parameters.stream().anyMatch(name -> name.contains("..."));
    assertWithin(
        (double) required,
        takesMore ? Integer.MAX_VALUE : parameters.size(),
        arguments().size(),
        "for the parameters " + parameters + ", the number of the test's arguments()");
  }

  @Test
  final void printsOnlyThroughTheCall() {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream stray = new ByteArrayOutputStream();
    try (PrintStream catcher = new PrintStream(stray, true, StandardCharsets.UTF_8)) {
      System.setOut(catcher);
      System.setErr(catcher);
      output(arguments(), false);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertEquals(
        "",
        stray.toString(StandardCharsets.UTF_8),
        "print to call.out() and call.err(), not to System.out or System.err");
  }

  @Test
  final void printsOneDocumentWhenAskedForJson() {
    String text = output(arguments(), true);
    assertTrue(
        JsonSyntax.isOneDocument(text),
        "if call.json() is true, the output must be one JSON document, but it is: " + text);
  }

  /** A call from the working directory that is never cancelled. */
  private record Call(
      List<String> arguments,
      Settings settings,
      Supplier<Beamplan> library,
      PrintWriter out,
      PrintWriter err,
      boolean json)
      implements CommandCall {
    @Override
    public Beamplan beamplan() {
      return library.get();
    }

    @Override
    public Path directory() {
      return Path.of("").toAbsolutePath();
    }

    @Override
    public boolean cancelled() {
      return false;
    }

    @Override
    public void progress(String line) {
      // A test has no terminal.
    }
  }
}
