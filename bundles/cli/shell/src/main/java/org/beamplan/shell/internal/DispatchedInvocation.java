package org.beamplan.shell.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginSource;
import org.beamplan.files.ReportWriter;
import org.beamplan.shell.Invocation;
import org.beamplan.shell.session.Channels;

/** The surroundings of a command that the dispatcher runs. */
record DispatchedInvocation(
    List<String> words,
    boolean json,
    Path directory,
    Path home,
    PluginSource.Lease lease,
    Channels channels,
    BooleanSupplier stopRequested,
    ReportWriter reports)
    implements Invocation {
  @Override
  public PrintWriter out() {
    return channels.out();
  }

  @Override
  public PrintWriter err() {
    return channels.err();
  }

  @Override
  public PluginCatalog catalog() {
    return lease.catalog();
  }

  @Override
  public List<Path> droppedJars() {
    return lease.droppedJars();
  }

  @Override
  public boolean cancelled() {
    return stopRequested.getAsBoolean();
  }

  @Override
  public void progress(String line) {
    channels.progress(line);
  }
}
