package org.beamplan.shell.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.beamplan.shell.session.Console;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;

/** Opens the Gogo shell, whose bundles no other command pays for. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "shell")
@CommandLine.Command(
    description = {
      "Opens the Felix Gogo shell, which has the same commands.",
      "With piped input it runs the lines and exits."
    })
public final class ShellCommand implements BuiltInCommand {
  private static final AtomicBoolean OPEN = new AtomicBoolean();

  private final BundleContext context;

  /** Called by Declarative Services. */
  @Activate
  public ShellCommand(BundleContext context) {
    this.context = context;
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    return open(invocation.directory(), invocation.json());
  }

  int open(Path directory, boolean json) throws IOException {
    if (json) {
      throw new InputException("shell", "give --json to the commands inside the shell");
    }
    if (OPEN.getAndSet(true)) {
      throw new InputException("shell", "the shell is already open");
    }
    try {
      return console().run(directory);
    } finally {
      OPEN.set(false);
    }
  }

  private Console console() throws IOException {
    Path folder = Path.of(context.getProperty("beamplan.home"), "bundles", "console");
    try (Stream<Path> files = Files.list(folder)) {
      List<Bundle> bundles = new ArrayList<>();
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
        bundles.add(context.installBundle("reference:" + jar.toUri()));
      }
      for (Bundle bundle : bundles) {
        // Its classes are used, but its activator would open a second shell on the same input.
        if (!bundle.getSymbolicName().equals("org.apache.felix.gogo.jline")) {
          bundle.start();
        }
      }
    } catch (BundleException e) {
      throw new IOException("the shell cannot start: " + e.getMessage(), e);
    }
    ServiceReference<Console> reference = context.getServiceReference(Console.class);
    Console console = reference == null ? null : context.getService(reference);
    if (console == null) {
      throw new IOException("the shell cannot start: no bundle in " + folder + " offers it");
    }
    return console;
  }
}
