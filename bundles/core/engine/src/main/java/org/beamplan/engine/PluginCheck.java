package org.beamplan.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.run.Command;
import org.jspecify.annotations.Nullable;

/** Checks what a plug-in says about itself, whether it comes from a jar or from a program. */
public final class PluginCheck {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_-]{0,63}");
  private static final Pattern PARAMETER =
      Pattern.compile("[\\p{L}\\d_=.:,|-]+|\\[[\\p{L}\\d_=.:,|-]+](\\.\\.\\.)?");
  private static final Set<String> OPTIONS_OF_EVERY_COMMAND = Set.of("help", "json", "plugins");
  private static final int MOST_DECIMALS = 9;

  private final Plugin plugin;

  private PluginCheck(Plugin plugin) {
    this.plugin = plugin;
  }

  /** Whether a plug-in may have this id. */
  public static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  /**
   * Asks a plug-in, which runs its code. Whether another plug-in has its id is left to the caller.
   *
   * @throws InputException that names the plug-in's class, the method and the fault
   */
  public static InstalledPlugin of(PluginKind kind, Plugin plugin) {
    PluginCheck check = new PluginCheck(plugin);
    InstalledPlugin checked =
        InstalledPlugin.of(
            kind,
            check.id(kind),
            check.ask("description", plugin::description),
            plugin,
            check.options(kind));
    if (kind == PluginKind.KPI) {
      check.kpi((Kpi) plugin);
    } else if (kind == PluginKind.COMMAND) {
      check.parameters((Command) plugin);
    }
    return checked;
  }

  private String id(PluginKind kind) {
    String id = ask("id", plugin::id);
    if (!isId(id)) {
      throw invalid(
          "id",
          "gives '" + id + "'; use up to 64 letters, digits, '-' and '_', and no '-' in front");
    }
    if (kind == PluginKind.KPI && kind.reservedIds().contains(id)) {
      throw invalid("id", "gives '" + id + "', which is taken by a column of the results");
    }
    return id;
  }

  private List<Option<?>> options(PluginKind kind) {
    List<Option<?>> options = ask("options", () -> copy(plugin.options()));
    Set<String> names =
        new HashSet<>(kind == PluginKind.COMMAND ? OPTIONS_OF_EVERY_COMMAND : Set.of());
    kind.commonOptions().forEach(option -> names.add(option.name()));
    for (Option<?> option : options) {
      if (option.help() == null || option.unit() == null) {
        throw invalid("options", "lists '" + option.name() + "' with a null help or unit");
      }
      if (!names.add(option.name())) {
        throw invalid("options", "lists '" + option.name() + "', a name that is taken");
      }
    }
    return options;
  }

  private void kpi(Kpi kpi) {
    if (oneLine("label", kpi::label).isBlank()) {
      throw invalid("label", "gives a blank text");
    }
    oneLine("unit", kpi::unit);
    ask("direction", kpi::direction);
    int decimals = ask("decimals", kpi::decimals);
    if (decimals < 0 || decimals > MOST_DECIMALS) {
      throw invalid("decimals", "gives " + decimals + "; use 0 to " + MOST_DECIMALS);
    }
  }

  private String oneLine(String method, Supplier<String> call) {
    String text = ask(method, call);
    if (text.chars().anyMatch(Character::isISOControl)) {
      throw invalid(method, "gives a text with a line break or another control character");
    }
    return text;
  }

  private void parameters(Command command) {
    String before = "";
    for (String name : ask("parameters", () -> copy(command.parameters()))) {
      if (!PARAMETER.matcher(name).matches()) {
        throw invalid("parameters", "lists '" + name + "'; use NAME, [NAME], NAME... or [NAME...]");
      }
      if (before.contains("...") || (before.startsWith("[") && !name.startsWith("["))) {
        throw invalid(
            "parameters",
            "lists " + name + " after " + before + ", so their words could not be told apart");
      }
      before = name;
    }
  }

  private static <T> @Nullable List<T> copy(@Nullable List<T> list) {
    return list == null ? null : List.copyOf(list);
  }

  private <T> T ask(String method, Supplier<@Nullable T> call) {
    T answer;
    try {
      answer = call.get();
    } catch (Throwable e) {
      throw invalid(method, "threw " + PluginFault.describe(e));
    }
    if (answer == null) {
      throw invalid(method, "gives null");
    }
    return answer;
  }

  private InputException invalid(String method, String fault) {
    return new InputException(plugin.getClass().getName(), method + "() " + fault);
  }
}
