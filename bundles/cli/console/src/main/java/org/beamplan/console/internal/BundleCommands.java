package org.beamplan.console.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.beamplan.api.InputException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Felix's commands for bundles. They take paths and names here, and spare the shell's own bundles.
 */
final class BundleCommands {
  private static final Set<String> RUNNING_THE_SHELL =
      Set.of(
          "org.beamplan.console",
          "org.beamplan.shell",
          "org.apache.felix.gogo.runtime",
          "org.apache.felix.scr");
  private static final long REFRESH_SECONDS = 60;

  private final BundleContext context;
  private final FrameworkWiring wiring;

  BundleCommands(BundleContext context) {
    this.context = context;
    this.wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
  }

  void register(GogoRegistrations to) {
    for (String name : List.of("install", "start", "stop", "update", "uninstall")) {
      to.function("shell", name, (session, arguments) -> manage(session, name, arguments));
    }
    to.function("shell", "refresh", (session, arguments) -> refresh(arguments));
  }

  /**
   * Runs Felix's command of that name. That takes URLs only, and returns a failure as if it were a
   * result, so that a script would go on as though all were well.
   */
  private @Nullable Object manage(CommandSession session, String name, List<Object> arguments)
      throws Exception {
    List<Object> resolved = new ArrayList<>();
    for (Object argument : arguments) {
      boolean isLocation = name.equals("install") || (name.equals("update") && !resolved.isEmpty());
      resolved.add(
          argument instanceof String word && !word.startsWith("-")
              ? resolve(session.currentDir(), name, word, isLocation)
              : argument);
    }
    if (!(session.get("felix:" + name) instanceof Function command)) {
      throw new IllegalStateException("the bundle org.apache.felix.gogo.command is not running");
    }
    String answer = Objects.toString(command.execute(session, resolved), "").strip();
    if (!answer.isEmpty() && !answer.matches("Bundle IDs?: [0-9, ]+")) {
      throw new IOException(name + ": " + answer.replaceAll("(?m)^[\\w.]+Exception: ", ""));
    }
    return answer.isEmpty() ? null : answer;
  }

  /** Rewires the bundles, or else those that were updated or uninstalled, and waits for the end. */
  private @Nullable Object refresh(List<Object> arguments)
      throws InterruptedException, IOException {
    Collection<Bundle> bundles =
        arguments.isEmpty()
            ? wiring.getRemovalPendingBundles()
            : arguments.stream()
                .map(String::valueOf)
                .map(word -> find(word).orElseThrow(() -> noBundle("refresh", word)))
                .toList();
    bundles.forEach(bundle -> spareTheShell("refresh", bundle));
    CountDownLatch done = new CountDownLatch(1);
    wiring.refreshBundles(bundles, event -> done.countDown());
    if (!done.await(REFRESH_SECONDS, TimeUnit.SECONDS)) {
      throw new IOException(
          "refresh: a bundle has not stopped or started in " + REFRESH_SECONDS + " s");
    }
    return null;
  }

  private String resolve(Path directory, String command, String word, boolean isLocation) {
    Optional<Bundle> bundle = isLocation ? Optional.empty() : find(word);
    if (bundle.isPresent()) {
      spareTheShell(command, bundle.get());
      return Long.toString(bundle.get().getBundleId());
    }
    if (isLocation || command.equals("start")) {
      if (word.matches("[a-zA-Z]{2,}:.*")) {
        return word;
      }
      Path file = directory.resolve(word).normalize();
      if (Files.isRegularFile(file)) {
        return file.toUri().toString();
      }
    }
    throw isLocation
        ? new InputException(command, word + ": no such file")
        : noBundle(command, word);
  }

  private Optional<Bundle> find(String word) {
    return Arrays.stream(context.getBundles())
        .filter(
            bundle ->
                word.equals(Long.toString(bundle.getBundleId()))
                    || word.equals(bundle.getSymbolicName())
                    || word.equals(bundle.getLocation()))
        .findFirst();
  }

  private void spareTheShell(String command, Bundle bundle) {
    Collection<Bundle> affected =
        switch (command) {
          case "start" -> List.of();
          case "stop" -> List.of(bundle);
          default -> wiring.getDependencyClosure(List.of(bundle));
        };
    if (bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID
        ? !command.equals("start")
        : affected.stream()
            .map(Bundle::getSymbolicName)
            .filter(Objects::nonNull)
            .anyMatch(RUNNING_THE_SHELL::contains)) {
      throw new InputException(
          command,
          "the shell itself runs on "
              + bundle.getSymbolicName()
              + "; leave it with 'exit' and start it again");
    }
  }

  private static InputException noBundle(String command, String word) {
    return new InputException(command, "no bundle '" + word + "'; 'lb -s' lists them");
  }
}
