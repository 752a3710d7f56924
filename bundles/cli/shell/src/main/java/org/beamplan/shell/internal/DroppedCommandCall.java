package org.beamplan.shell.internal;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beamplan.api.Settings;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginSettings;
import org.beamplan.files.Json;
import org.beamplan.files.UserFiles;
import org.beamplan.run.Beamplan;
import org.beamplan.run.Command;
import org.beamplan.run.CommandCall;
import org.beamplan.run.PluginException;
import org.beamplan.shell.Invocation;

/** One call of a dropped command. Whatever goes wrong in it is reported under its name. */
record DroppedCommandCall(
    List<String> arguments, Settings settings, PrintWriter out, Invocation invocation)
    implements CommandCall {
  private static final int HIGHEST_STATUS = 255;

  /** Runs the command, and returns its exit status. */
  static int run(
      InstalledPlugin plugin,
      List<String> arguments,
      List<OptionSetting> given,
      Invocation invocation) {
    UserFiles files = new UserFiles(invocation.directory());
    Settings settings =
        new PluginSettings(plugin, given, files, Caller.ofCommandLine(invocation.words()));
    // JSON is held back, so that a failure or plain text still gives exactly one document.
    StringWriter held = new StringWriter();
    PrintWriter out = invocation.json() ? new PrintWriter(held) : invocation.out();
    DroppedCommandCall call = new DroppedCommandCall(arguments, settings, out, invocation);
    int status;
    try {
      status = PluginFault.ask(plugin, () -> call.runIn(plugin));
    } finally {
      invocation.warn(files.warnings());
    }
    if (status < 0 || status > HIGHEST_STATUS) {
      // The operating system would keep only the lowest byte, and turn 256 into success.
      throw new PluginException(
          plugin + " returned the status " + status + "; use 0 to " + HIGHEST_STATUS);
    }
    if (invocation.json()) {
      invocation.out().println(asDocument(held.toString(), status));
    }
    return status;
  }

  /** A failure that has a message for users keeps it. */
  private int runIn(InstalledPlugin plugin) {
    try {
      return ((Command) plugin.plugin()).run(this);
    } catch (PluginException | IOException | UncheckedIOException e) {
      throw new PluginFault(plugin, "failed: " + FailureReport.describe(e));
    }
  }

  private static String asDocument(String output, int status) {
    try {
      JsonElement parsed =
          new GsonBuilder()
              .setStrictness(Strictness.STRICT)
              .create()
              .fromJson(output, JsonElement.class);
      if (parsed != null) {
        return output.strip();
      }
    } catch (JsonParseException plainText) {
      // It is wrapped below.
    }
    JsonObject document = Json.versioned(Map.of("status", status));
    document.addProperty("output", output);
    return document.toString();
  }

  @Override
  public Beamplan beamplan() {
    // The command has its own flags, so messages name fields as they do for a program.
    Caller caller =
        new Caller(
            invocation.words(), Caller.PROGRAM.fieldPrefix(), Caller.PROGRAM.settingPrefix());
    return invocation.beamplan(caller, warning -> {});
  }

  @Override
  public PrintWriter err() {
    return invocation.err();
  }

  @Override
  public boolean json() {
    return invocation.json();
  }

  @Override
  public Path directory() {
    return invocation.directory();
  }

  @Override
  public boolean cancelled() {
    return invocation.cancelled();
  }

  @Override
  public void progress(String line) {
    invocation.progress(line);
  }
}
